// The laws of decoding, for classes with random options.
import { scaled } from '../../support/full';
import fc from 'fast-check';
import * as library from 'fieldchain';
import { inspect } from 'node:util';
import { loadGeneral } from '../../support/general';
import { classOf, randomPlans, TYPES } from '../../support/random-options';

const general = loadGeneral();
const { asDict, fromDict, jsonSchemaOf } = library;

const forAllPlans = (seed, law) =>
  fc.assert(fc.property(randomPlans, law), { seed, numRuns: scaled(400) });

const dataOf = (fields, which) =>
  Object.fromEntries(
    fields.map(({ key, type, numbers }) => [key, TYPES[type].data(numbers[which])]),
  );
const givenData = ({ fields }) =>
  dataOf(
    fields.filter((each) => each.isGiven),
    1,
  );
const valueOf = ({ type, numbers }, which) => TYPES[type].value(numbers[which]);
const valuesIn = (record, { fields }) => fields.map(({ name }) => record[name]);

/** The callbacks that the manual promises, for the fields that are `given` and those that are `kept`. */
function callsFor({ fields, code }, given, kept = []) {
  const calls = fields.flatMap((each) =>
    [
      given.includes(each) && TYPES[each.type].decodes && 'decode',
      !given.includes(each) && !kept.includes(each) && each.absent === 'factory' && 'factory',
      !kept.includes(each) && each.convert && 'convert',
      each.validate && 'validate',
      each.onSet && 'onSet',
    ].flatMap((step) => (step ? `${step} ${each.name}` : [])),
  );
  return [...calls, ...Array({ none: 0, both: 2 }[code] ?? 1).fill('constructor')].sort();
}

test('data gives its values and defaults give theirs, and each callback runs once', () =>
  forAllPlans(20265, (plan) => {
    const log = [];
    const type = classOf(library, plan, log);
    for (let run = 0; run < 3; run++) {
      const record = fromDict(type, givenData(plan));
      expect(valuesIn(record, plan)).toEqual(
        plan.fields.map((each) => valueOf(each, +each.isGiven)),
      );
      expect(log.splice(0).sort()).toEqual(
        callsFor(
          plan,
          plan.fields.filter((each) => each.isGiven),
        ),
      );
    }
  }));

test('what is written reads back equal, and so does the record itself', () =>
  forAllPlans(20266, (given) => {
    const plan = { ...given, fields: given.fields.map((each) => ({ ...each, hidden: false })) };
    const type = classOf(library, plan, []);
    const keywords = plan.fields.map((each) => [each.name, valueOf(each, 1)]);
    const record = new type(Object.fromEntries(keywords));
    expect(fromDict(type, JSON.parse(JSON.stringify(record))).equals(record)).toBe(true);
    expect(fromDict(type, record).equals(record)).toBe(true);
  }));

test('a PATCH changes only what it names', () =>
  forAllPlans(20267, (plan) => {
    const log = [];
    const type = classOf(library, plan, log);
    const base = fromDict(type, dataOf(plan.fields, 1));
    const named = plan.fields.filter((each) => each.isPatched && !each.readonly);
    log.length = 0;
    const record = fromDict(type, dataOf(named, 2), { base });
    expect(valuesIn(record, plan)).toEqual(
      plan.fields.map((each) => valueOf(each, named.includes(each) ? 2 : 1)),
    );
    expect(valuesIn(base, plan)).toEqual(plan.fields.map((each) => valueOf(each, 1)));
    expect(log.sort()).toEqual(
      callsFor(
        plan,
        named,
        plan.fields.filter((each) => !named.includes(each)),
      ),
    );
    for (const each of plan.fields.filter(({ readonly }) => readonly)) {
      expect(fromDict(type, dataOf([each], 1), { base }).equals(base)).toBe(true);
      expect(() => fromDict(type, dataOf([each], 2), { base })).toThrow(
        `${each.key}: cannot be changed`,
      );
    }
  }));

function outcomeOf(api, type, data, options) {
  try {
    const record = api.fromDict(type, data, options);
    return [String(record), JSON.stringify(record), Object.keys(record), Object.isFrozen(record)];
  } catch (error) {
    return [error.name, error.message, error.issues?.map(({ path, message }) => [path, message])];
  }
}

/** The plan's data, then that with each field wrong, with each missing, and with a key too many. */
const inputsFor = (plan) => [
  givenData(plan),
  ...plan.fields.flatMap(({ key, numbers }) => [
    { ...givenData(plan), [key]: `wrong ${numbers[1]}` },
    Object.fromEntries(Object.entries(givenData(plan)).filter(([other]) => other !== key)),
  ]),
  { ...givenData(plan), stray: 1 },
];

test('a hidden value is in no output', () => {
  let searched = 0;
  forAllPlans(20268, (plan) => {
    let isRefused = false;
    const type = classOf(library, plan, [], () => isRefused);
    const record = fromDict(type, givenData(plan));
    const outputs = [inspect(record), asDict(record), jsonSchemaOf(type)];
    for (isRefused of [false, true])
      outputs.push(inputsFor(plan).map((data) => outcomeOf(library, type, data)));
    const text = inspect(outputs, { depth: null, maxStringLength: null });
    for (const each of plan.fields.filter(({ hidden }) => hidden)) {
      searched++;
      for (const secret of [0, 1].flatMap((at) => [
        valueOf(each, at),
        TYPES[each.type].data(each.numbers[at]),
      ]))
        expect(text).not.toContain(String(secret));
    }
  });
  expect(searched).toBeGreaterThan(scaled(200));
});

test('a cold class, a warm one and one with no fast paths agree, on issues and callbacks too', () =>
  forAllPlans(20269, (plan) => {
    let isRefused = false;
    const log = [];
    const define = (api) => classOf(api, plan, log, () => isRefused);
    const [warm, twin] = [define(library), define(general)];
    const traced = (api, type, data) => [outcomeOf(api, type, data), log.splice(0)];
    for (isRefused of [false, true]) {
      expect(traced(library, define(library), givenData(plan))).toEqual(
        traced(general, twin, givenData(plan)),
      );
      for (const data of [givenData(plan), ...inputsFor(plan)])
        expect(traced(library, warm, data)).toEqual(traced(general, twin, data));
    }
  }));

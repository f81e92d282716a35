import { scaled } from '../../support/full';
import fc from 'fast-check';
import * as library from 'fieldchain';
import { validatorFor } from '../../support/ajv';
import { loadGeneral } from '../../support/general';
import { mutated, randomRecords } from '../../support/random-types';

const general = loadGeneral();
const { equals, fromDict, jsonSchemaOf } = library;

const wire = (value) => JSON.parse(JSON.stringify(value));
const cases = randomRecords.chain(({ make, data }) => fc.record({ make: fc.constant(make), data }));
const junk = fc.constantFrom(
  undefined,
  null,
  1,
  1.5,
  '1',
  'on',
  'AA==',
  '',
  true,
  [],
  [1],
  {},
  { kind: 'two' },
  '2025-01-31T09:30:00Z',
);
const changes = fc.array(fc.tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), junk), {
  minLength: 8,
  maxLength: 8,
});

function outcomeOf(api, type, data, options) {
  try {
    const record = api.fromDict(type, data, options);
    return { printed: String(record), json: JSON.stringify(record) };
  } catch (error) {
    if (error.name !== 'ValidationError') throw error;
    return { message: error.message, issues: error.issues };
  }
}

test('what was written is read as an equal value, and fits the output schema', () => {
  fc.assert(
    fc.property(cases, fc.constantFrom('draft-2020-12', 'draft-07'), ({ make, data }, target) => {
      const type = make(library);
      const record = fromDict(type, data);
      expect(equals(fromDict(type, wire(record)), record)).toBe(true);
      expect(validatorFor(jsonSchemaOf(type, { target, io: 'output' }))(wire(record))).toBe(true);
      expect(validatorFor(jsonSchemaOf(type, { target }))(wire(data))).toBe(true);
    }),
    { seed: 20263, numRuns: scaled(250) },
  );
});

test('whatever is written without an error is read back equal', () => {
  const { extend, field, fieldsOf, isRecord } = library;
  const odd = fc.constantFrom(Infinity, -Infinity, -0, 1e308, null, '', undefined);
  const edit = fc.tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), odd);

  /** Copies in which a field holds a subclass of its type. */
  const withSubclasses = (record) =>
    fieldsOf(record).flatMap(({ name }) => {
      const value = record[name];
      if (!isRecord(value)) return [];
      const Wider = extend(value.constructor).extra(field(String, { default: 'x' }));
      return [record.copy({ [name]: fromDict(Wider, value) })];
    });

  const counts = { written: 0, refused: 0 };
  fc.assert(
    fc.property(cases, fc.array(edit, { minLength: 8 }), ({ make, data }, edits) => {
      const type = make(library);
      const odds = edits.map((each) => type['~standard'].validate(mutated(data, ...each)).value);
      const records = [...odds.filter(isRecord), ...withSubclasses(fromDict(type, data))];
      for (const record of records) {
        let text;
        try {
          text = JSON.stringify(record);
        } catch (error) {
          expect(String(error)).toMatch(/^TypeError: .* field '\w+' holds /);
          counts.refused++;
          continue;
        }
        expect(equals(fromDict(type, JSON.parse(text)), record)).toBe(true);
        counts.written++;
      }
    }),
    { seed: 20273, numRuns: scaled(1000) },
  );
  expect(Math.min(counts.written, counts.refused)).toBeGreaterThan(scaled(100));
});

test('on mutated data the fast paths agree, issues included, and what the input schema admits is read', () => {
  const counts = { admitted: 0, refused: 0 };
  const settings = fc.constantFrom({}, {}, { unknown: 'ignore' }, { coerce: true });
  fc.assert(
    fc.property(cases, changes, settings, ({ make, data }, edits, options) => {
      const [type, twin] = [make(library), make(general)];
      const admits = validatorFor(jsonSchemaOf(type));
      for (const input of [data, ...edits.map((edit) => mutated(data, ...edit))]) {
        const before = JSON.stringify(input);
        const outcome = outcomeOf(library, type, input, options);
        expect(outcome).toEqual(outcomeOf(general, twin, input, options));
        expect(JSON.stringify(input)).toBe(before);
        if (outcome.issues) counts.refused++;
        if (!admits(wire(input))) continue;
        counts.admitted++;
        expect(outcomeOf(library, type, wire(input)).message).toBeUndefined();
      }
    }),
    { seed: 20264, numRuns: scaled(250) },
  );
  expect(Math.min(counts.admitted, counts.refused)).toBeGreaterThan(scaled(250));
});

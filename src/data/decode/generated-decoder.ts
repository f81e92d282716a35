// A plan, unrolled: `recordDecoder` and `buildRecord` for a plain object, or for a tuple's array.
import { MISSING } from '../../core/class/blueprint.js';
import { rebuild } from '../../core/class/rebuild.js';
import { isNotPlain } from '../../core/fast/keywords.js';
import { fastCallerOf } from '../../core/fast/paths.js';
import { quickCallOf } from '../../core/fast/quick-call.js';
import { compile, js, listed, type Term, termsOf } from '../../core/fast/source.js';
import type { Dict } from '../../core/value/protocol.js';
import { INVALID } from '../checks/checks.js';
import { fieldSource, storeScope, storeSource } from '../checks/generated-store.js';
import type { Decode } from '../datatype/jobs.js';
import { argumentOf, buildRecord, prepareArrival, reportThrown, requireNoIssues } from './build.js';
import { addOther } from './notation.js';
import type { Plan } from './plan.js';
import { unknownType } from './untyped.js';

// A frame of generated code grows with the class. Past this depth times width, the general code takes over.
const MOST_LOCALS = 2000;

const GENERAL = 'return general(data,context,depth);';

const pickByKey = ({ keys, rest }: Plan, terms: Term[]): string => js`
  if (${isNotPlain('data')}) ${GENERAL}
  ${rest !== undefined && js`value${rest} = {};`}
  for (const key in data) {
    if (!hasOwn.call(data, key)) continue;
    switch (key) {
      ${terms.map(({ at, value }) => at !== rest && js`case ${JSON.stringify(keys[at])}: ${value} = data[key]; break;`)}
      default: ${rest === undefined ? js`hasOthers = true;` : js`addOther(value${rest}, key, data[key]);`}
    }
  }`;

function pickByPosition(_plan: Plan, terms: Term[]): string {
  const items = terms.filter(({ entry }) => !entry.hidden);
  return js`
    if (!Array.isArray(data) || data[SHAPE]) ${GENERAL}
    hasOthers = data.length > ${items.length};
    ${items.map(
      ({ value }, index) =>
        js`if (data.length > ${index} && (${value} = data[${index}]) === undefined) ${GENERAL}`,
    )}`;
}

// Most data are primitives that are values as they are.
function decodeField(plan: Plan, { entry, at, value }: Term): string {
  const { datatype = unknownType } = plan.fields[at]!.checks;
  const isStored = !entry.convert && !entry.derive;
  const mayBeValue = isStored && datatype.keepsPrimitives;
  const isValue = js`typeof ${value} !== "object" && ${value} !== undefined && accepts${at}(${value})`;
  const needsWork = entry.required
    ? js`${value} === MISSING || !(${isValue})`
    : js`${value} !== MISSING && !(${isValue})`;
  const general = js`${value} = decode${at}(${value}, context, depth + 1);`;
  // Called from here, the datatype is the only one that the call ever sees.
  const byDatatype = js`
    if (${value} === null || isAbsent${at}(${value}, context)) ${general}
    else {
      const first = issues.length;
      try {
        ${value} = datatype${at}.decode(${value}, context, depth + 1);
      } catch (error) {
        checks${at}.report(error, undefined, context);
      }
      if (issues.length > first) ${value} = checks${at}.reject(context, first, key${at});
    }`;
  return js`
    ${mayBeValue && js`if (${needsWork})`} {
      ${isStored ? byDatatype : general}
      if (${value} === INVALID && context.tooDeep) return;
    }`;
}

/** The condition under which a field's variable is not yet what to store, and the call that gives that. */
type Preparation = (term: Term, plan: Plan) => [condition: string | false, call: string];

const ofDecoded: Preparation = ({ entry, at, value }) => [
  entry.convert ? 'true' : !entry.required && js`${value} === MISSING`,
  js`prepare${at}(${value}, self, context)`,
];

function ofArrived({ entry, at, value }: Term, { shape }: Plan): ReturnType<Preparation> {
  // A constructor may hand the data of a field with a converter to another of the same type.
  const mayBeData = shape.fields.some((other) => other.convert && other.type === entry.type);
  return [
    js`${value} !== decoded[${at}] ${!mayBeData && js`&& (${value} === undefined || !checks${at}.accepts(${value}))`}`,
    js`prepareArrival(plan, decoded, ${at}, ${value}, self, context)`,
  ];
}

function storeField(plan: Plan, term: Term, preparation: Preparation): string {
  const { initializer } = plan;
  const { at, value } = term;
  const [condition, call] = preparation(term, plan);
  return js`
    ${condition && js`if (${condition} && (${value} = ${call}) === INVALID) block(self, ${at}); else`} {
      ${initializer.hasStore && js`self[STORE][${at}] = ${value};`}
      ${fieldSource(initializer, 'self', term)}
    }`;
}

/** `CheckedInitializer.fill` and the lock, for the instance `self`. */
function fill(plan: Plan, terms: Term[], preparation: Preparation): string {
  const { fields, initializer, shape } = plan;
  const inspect =
    (step: 'validate' | 'onSet') =>
    ({ at, value }: Term) =>
      fields[at]!.checks[step] &&
      js`
      if (${value} !== INVALID && ${value} !== UNREAD ${step === 'onSet' && '&& issues.length === known'})
        ${step}${at}(${value}, self, context, key${at});`;
  return js`
    ${storeSource(initializer, 'self', js`[${terms.map(() => 'UNREAD,')}]`)}
    ${terms.map((term) => storeField(plan, term, preparation))}
    ${terms.map(inspect('validate'))}
    ${terms.map(inspect('onSet'))}
    ${shape.storage.lock && js`if (issues.length === known) lock(self);`}`;
}

const directly = (plan: Plan, terms: Term[]): string => js`
  const self = new target(blank);
  ${fill(plan, terms, ofDecoded)}
  return self;`;

const reporting = (call: string, terms: Term[]): string => js`
  try {
    return ${call};
  } catch (error) {
    return reportThrown(error, context, known, plan, [${listed(terms)}]);
  }`;

const quickly = (_plan: Plan, terms: Term[]): string =>
  reporting(js`quickCall(false, ${listed(terms)})`, terms);

const underClaim = (plan: Plan, terms: Term[]): string => js`
  const decoded = [${listed(terms)}], given = new Array(${terms.length});
  ${terms.map(({ at, value }) => js`if (${value} !== MISSING) given[${at}] = ${plan.shape.fields[at]!.convert ? js`argumentOf(${value})` : value};`)}
  const finish = (self, values) => {
    ${terms.map(({ at, value }) => js`let ${value} = values[${at}];`)}
    ${fill(plan, terms, ofArrived)}
    requireNoIssues(target, context, known);
    ${terms.map(({ entry, at, key, value }) => js`values[${at}] = ${entry.lazy || entry.derive || !plan.initializer.isWatched ? value : js`self${key}`};`)}
    return self;
  };
  ${reporting('rebuild(caller,{given,changes:undefined,finish})', terms)}`;

export function fastDecoder(plan: Plan, general: Decode): Decode | undefined {
  const { shape, target, notation, table, initializer, isDirect } = plan;
  if (initializer.overridesIn(target.prototype)) return undefined;
  const terms = termsOf(shape);
  const quickCall = !isDirect && quickCallOf(target);
  const scope: Dict = {
    ...{ argumentOf, prepareArrival, quickCall, rebuild, reportThrown, requireNoIssues },
    caller: !isDirect && !quickCall && fastCallerOf(target),
    ...storeScope(initializer),
    ...{ general, plan, table, target, buildRecord, addOther, notation, MISSING, INVALID },
    ...{ blank: shape.blank, block: initializer.block, lock: shape.storage.lock },
  };
  plan.fields.forEach((field, at) => {
    const { datatype = unknownType, validate, onSet } = field.checks;
    const members = { ...field, datatype, validate, onSet, accepts: datatype.accepts };
    for (const [name, member] of Object.entries(members)) scope[name + at] = member;
  });
  const deepest = Math.min(Math.ceil(MOST_LOCALS / terms.length), 200);
  // A class that assigns its own fields stores them before they are converted.
  const isQuick = !shape.isAdopted || !shape.fields.some((entry) => entry.convert);
  const source = js`
    function decode(data, context, depth) {
      let hasOthers = false ${terms.map(({ value }) => js`, ${value} = MISSING`)};
      ${(shape.storage.tuple ? pickByPosition : pickByKey)(plan, terms)}
      const issues = context.issues, known = issues.length;
      ${terms.map((term) => decodeField(plan, term))}
      if (hasOthers) notation.reportOthers(data, table, context);
      ${isQuick && js`if (issues.length === known) { ${(isDirect ? directly : quickCall ? quickly : underClaim)(plan, terms)} }`}
      return buildRecord(plan, [${listed(terms)}], context, known);
    }
    return (data, context, depth, base) =>
      base === undefined && !context.trial && depth < ${deepest} ? decode(data, context, depth) : general(data, context, depth, base);`;
  return compile(shape, scope, source);
}

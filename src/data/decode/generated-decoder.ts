// A plan, unrolled: `recordDecoder` and `buildRecord` for a plain object, or for a tuple's array.
import { isStoredOnly } from '../../core/class/blueprint.js';
import { isNotPlain } from '../../core/fast/keywords.js';
import { compile, js, listed, type Term, termsOf } from '../../core/fast/source.js';
import type { Dict } from '../../core/value/protocol.js';
import { INVALID } from '../checks/checks.js';
import { checkedCallSource } from '../checks/generated-call.js';
import { fillSource } from '../checks/generated-store.js';
import type { Decode } from '../datatype/jobs.js';
import { argumentOf, buildRecord, prepareArrival, reportThrown } from './build.js';
import type { Plan } from './plan.js';
import { unknownType } from './unknown.js';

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
      default: ${rest === undefined ? js`hasOthers = true;` : js`datatype${rest}.addOther(value${rest}, key, data[key]);`}
    }
  }`;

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
    ${isStoredOnly(entry) && js`if (context.isFromClient) ${general} else`}
    ${mayBeValue && js`if (${needsWork})`} {
      ${isStored ? byDatatype : general}
      if (${value} === INVALID && context.tooDeep) return;
    }`;
}

/** Source that builds the record, or else falls through. */
function buildSource(plan: Plan, terms: Term[], scope: Dict): string | false {
  const { shape, target, initializer, isDirect } = plan;
  if (isDirect) {
    const fill = fillSource(shape, initializer, 'self', scope, ({ entry, value }) =>
      entry.convert ? 'true' : !entry.required && js`${value} === MISSING`,
    );
    return js`
      const self = new Type(blank);
      ${fill}
      ${shape.storage.lock && js`if (issues.length === known) lock(self);`}
      return self;`;
  }
  const steps: Dict = {};
  plan.fields.forEach((field, at) => {
    steps[`key${at}`] = field.key;
    steps[`prepare${at}`] = prepareArrival.bind(undefined, plan, field, at);
  });
  const call = checkedCallSource(target, scope, false, steps);
  return (
    call &&
    js`
    const meant = [${listed(terms)}];
    ${terms.map(({ entry, value }) => entry.convert && js`${value} = argumentOf(${value});`)}
    try {
      ${call}
    } catch (error) {
      return reportThrown(error, context, known, plan, meant);
    }`
  );
}

export function fastDecoder(plan: Plan, general: Decode): Decode | undefined {
  const { shape, target, notation, table } = plan;
  const terms = termsOf(shape);
  const scope: Dict = {
    ...{ general, plan, table, Type: target, buildRecord, reportThrown, notation, argumentOf },
    ...{ INVALID },
  };
  plan.fields.forEach((field, at) => {
    const { datatype = unknownType } = field.checks;
    const members = { ...field, datatype, accepts: datatype.accepts };
    for (const [name, member] of Object.entries(members)) scope[name + at] = member;
  });
  const deepest = Math.min(Math.ceil(MOST_LOCALS / terms.length), 200);
  const source = js`
    function decode(data, context, depth) {
      let hasOthers = false ${terms.map(({ value }) => js`, ${value} = MISSING`)};
      ${notation.pickSource?.(terms, GENERAL) ?? pickByKey(plan, terms)}
      const issues = context.issues, known = issues.length;
      ${terms.map((term) => decodeField(plan, term))}
      if (hasOthers) notation.reportOthers(data, table, context);
      if (issues.length === known) { ${buildSource(plan, terms, scope)} }
      return buildRecord(plan, [${listed(terms)}], context, known);
    }
    return (data, context, depth, base) =>
      base === undefined && !context.trial && depth < ${deepest} ? decode(data, context, depth) : general(data, context, depth, base);`;
  return compile(shape, scope, source);
}

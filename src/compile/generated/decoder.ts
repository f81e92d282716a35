// A plan, unrolled: `recordDecoder` and `buildRecord` for a plain object, or for a tuple's array.
import { STORE } from '../../construct/accessor.js';
import type { Decode } from '../../datatype/datatype.js';
import { unknownType } from '../../datatype/instance.js';
import { buildRecord } from '../../decode/build.js';
import { reportOthers } from '../../decode/keys.js';
import type { Plan } from '../../decode/plan.js';
import { INVALID, MISSING, UNREAD } from '../../shape/checks.js';
import { MAX_DATA_DEPTH, type Dict } from '../../value/protocol.js';
import { isNotPlain } from './keywords.js';
import { compile, js, listed, termsOf, type Term } from './source.js';

const GENERAL = 'return general(data,context,depth,base);';

const pickByKey = ({ keys }: Plan, terms: Term[]): string => js`
  if (${isNotPlain('data')}) ${GENERAL}
  for (const key in data) {
    if (!hasOwn.call(data, key)) continue;
    switch (key) {
      ${terms.map(({ at, value }) => js`case ${JSON.stringify(keys[at])}: ${value} = data[key]; break;`)}
      default: hasOthers = true;
    }
  }`;

function pickByPosition({ keys }: Plan, terms: Term[]): string {
  const items = terms.filter(({ entry }) => !entry.hidden);
  return js`
    if (!Array.isArray(data) || data[SHAPE]) ${GENERAL}
    hasOthers = data.length > ${items.length};
    ${items.map(
      ({ at, value }) =>
        js`if (data.length > ${keys[at]} && (${value} = data[${keys[at]}]) === undefined) ${GENERAL}`,
    )}`;
}

// Most data are primitives that are values as they are.
function decodeField(plan: Plan, { entry, at, value }: Term): string {
  const { datatype = unknownType } = plan.fields[at]!.checks;
  const mayBeValue = datatype.keepsPrimitives && !entry.convert && !entry.derive;
  const isValue = js`typeof ${value} !== "object" && ${value} !== undefined && accepts${at}(${value})`;
  const needsWork = entry.required
    ? js`${value} === MISSING || !(${isValue})`
    : js`${value} !== MISSING && !(${isValue})`;
  return js`
    ${mayBeValue && js`if (${needsWork})`} {
      ${value} = decode${at}(${value}, context, depth + 1);
      if (${value} === INVALID && context.tooDeep) return;
    }`;
}

function storeField(
  { initializer }: Plan,
  { entry, at, key, value }: Term,
  hasStore: boolean,
): string {
  const isPrepared = entry.required && !entry.convert;
  return js`
    ${
      !isPrepared &&
      js`
      ${!entry.convert && js`if (${value} === MISSING)`} ${value} = prepare${at}(${value}, self, context);
      if (${value} === INVALID) block(self, ${at});
      else`
    } {
      ${hasStore && js`self[STORE][${at}] = ${value};`}
      ${initializer.accessors[at] ? js`define(self, ${key.slice(1, -1)}, accessor${at});` : js`self${key} = ${value};`}
    }`;
}

function buildDirectly(plan: Plan, terms: Term[]): string {
  const { fields, keys, initializer, shape } = plan;
  const hasStore = terms.some(({ entry, at }) => initializer.accessors[at] && !entry.derive);
  const inspect =
    (step: 'validate' | 'onSet') =>
    ({ at, value }: Term) =>
      fields[at]!.checks[step] &&
      js`
      if (${value} !== INVALID && ${value} !== UNREAD ${step === 'onSet' && '&& issues.length === known'})
        ${step}${at}(${value}, self, context, ${JSON.stringify(keys[at])});`;
  return js`
    if (issues.length === known) {
      const self = new target(blank);
      ${hasStore && js`define(self, STORE, { value: [${terms.map(() => 'UNREAD,')}], writable: true });`}
      ${terms.map((term) => storeField(plan, term, hasStore))}
      ${terms.map(inspect('validate'))}
      ${terms.map(inspect('onSet'))}
      ${shape.storage.lock && js`if (issues.length === known) lock(self);`}
      return self;
    }`;
}

export function fastDecoder(plan: Plan, general: Decode): Decode | undefined {
  const { shape, target, table, initializer, isDirect } = plan;
  if (shape.options.initializer === false) return undefined;
  const terms = termsOf(shape);
  const scope: Dict = {
    ...{ general, plan, table, target, buildRecord, reportOthers, MISSING, INVALID, UNREAD, STORE },
    ...{
      blank: shape.blank,
      block: initializer.block,
      lock: shape.storage.lock,
      define: Object.defineProperty,
    },
  };
  plan.fields.forEach(
    ({ decode, prepare, checks: { datatype = unknownType, validate, onSet } }, at) => {
      const steps = {
        decode,
        prepare,
        validate,
        onSet,
        accepts: datatype.accepts,
        accessor: initializer.accessors[at],
      };
      for (const [name, step] of Object.entries(steps)) if (step) scope[name + at] = step;
    },
  );
  const source = js`
    return function (data, context, depth, base) {
      if (base !== undefined || depth >= ${MAX_DATA_DEPTH}) ${GENERAL}
      let hasOthers = false ${terms.map(({ value }) => js`, ${value} = MISSING`)};
      ${(shape.storage.tuple ? pickByPosition : pickByKey)(plan, terms)}
      const issues = context.issues, known = issues.length;
      ${terms.map((term) => decodeField(plan, term))}
      if (hasOthers) reportOthers(data, table, context);
      ${isDirect && buildDirectly(plan, terms)}
      return buildRecord(plan, [${listed(terms)}], context, known);
    };`;
  return compile(shape, scope, source);
}

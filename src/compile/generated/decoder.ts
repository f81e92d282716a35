// A plan, unrolled: `recordDecoder` and `buildRecord` for a plain object, or for a tuple's array.
import { STORE } from '../../construct/accessor.js';
import type { Decode } from '../../datatype/datatype.js';
import { unknownType } from '../../datatype/instance.js';
import { buildRecord } from '../../decode/build.js';
import { addOther } from '../../decode/keys.js';
import type { Plan } from '../../decode/plan.js';
import { INVALID, MISSING, UNREAD } from '../../shape/checks.js';
import type { Dict } from '../../value/protocol.js';
import { isNotPlain } from './keywords.js';
import { SHORTCUT_SCOPE, shortcutSource, tryShortcut } from './shortcut.js';
import { compile, js, listed, termsOf, type Term } from './source.js';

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

/** `Initializer.fill` and the lock, for the instance `self`. */
function fill(plan: Plan, terms: Term[]): string {
  const { fields, initializer, shape } = plan;
  const hasStore = terms.some(({ entry, at }) => initializer.accessors[at] && !entry.derive);
  const inspect =
    (step: 'validate' | 'onSet') =>
    ({ at, value }: Term) =>
      fields[at]!.checks[step] &&
      js`
      if (${value} !== INVALID && ${value} !== UNREAD ${step === 'onSet' && '&& issues.length === known'})
        ${step}${at}(${value}, self, context, key${at});`;
  return js`
    ${hasStore && js`define(self, STORE, { value: [${terms.map(() => 'UNREAD,')}], writable: true });`}
    ${terms.map((term) => storeField(plan, term, hasStore))}
    ${terms.map(inspect('validate'))}
    ${terms.map(inspect('onSet'))}
    ${shape.storage.lock && js`if (issues.length === known) lock(self);`}`;
}

export function fastDecoder(plan: Plan, general: Decode): Decode | undefined {
  const { shape, target, form, table, initializer, isDirect, customs } = plan;
  const terms = termsOf(shape);
  const scope: Dict = {
    ...SHORTCUT_SCOPE,
    ...{
      general,
      plan,
      table,
      target,
      buildRecord,
      addOther,
      form,
      MISSING,
      INVALID,
      UNREAD,
      STORE,
    },
    ...{
      blank: shape.blank,
      block: initializer.block,
      lock: shape.storage.lock,
      define: Object.defineProperty,
    },
  };
  plan.fields.forEach((field, at) => {
    const { datatype = unknownType, validate, onSet } = field.checks;
    const steps = {
      ...field,
      datatype,
      validate,
      onSet,
      accepts: datatype.accepts,
      accessor: initializer.accessors[at],
    };
    for (const [name, step] of Object.entries(steps)) scope[name + at] = step;
  });
  const deepest = Math.min(Math.ceil(MOST_LOCALS / terms.length), 200);
  const hasShortcut = !isDirect && !!customs;
  const source = js`
    ${hasShortcut && shortcutSource(plan, terms, fill(plan, terms))}
    function decode(data, context, depth) {
      let hasOthers = false ${terms.map(({ value }) => js`, ${value} = MISSING`)};
      ${(shape.storage.tuple ? pickByPosition : pickByKey)(plan, terms)}
      const issues = context.issues, known = issues.length;
      ${terms.map((term) => decodeField(plan, term))}
      if (hasOthers) form.reportOthers(data, table, context);
      ${
        isDirect &&
        js`
        if (issues.length === known) {
          const self = new target(blank);
          ${fill(plan, terms)}
          return self;
        }`
      }
      ${hasShortcut && tryShortcut(terms)}
      return buildRecord(plan, [${listed(terms)}], context, known);
    }
    return (data, context, depth, base) =>
      base === undefined && !context.trial && depth < ${deepest} ? decode(data, context, depth) : general(data, context, depth, base);`;
  return compile(shape, scope, source);
}

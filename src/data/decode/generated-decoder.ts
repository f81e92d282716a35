// A plan, unrolled: `recordDecoder` and `buildRecord` for a plain object, or for a tuple's array.
import { MISSING } from '../../core/class/rebuild-request.js';
import { isNotPlain } from '../../core/fast/keywords.js';
import { compile, js, listed, type Term, termsOf } from '../../core/fast/source.js';
import type { Dict } from '../../core/value/protocol.js';
import { INVALID } from '../checks/checks.js';
import { fieldSource, storeScope, storeSource } from '../checks/generated-store.js';
import type { Decode } from '../datatype/jobs.js';
import { buildRecord } from './build.js';
import { addOther } from './notation.js';
import type { Plan } from './plan.js';
import { SHORTCUT_SCOPE, shortcutSource, tryShortcut } from './shortcut.js';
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

function storeField({ initializer }: Plan, term: Term): string {
  const { entry, at, value } = term;
  const isPrepared = entry.required && !entry.convert;
  return js`
    ${
      !isPrepared &&
      js`
      ${!entry.convert && js`if (${value} === MISSING)`} ${value} = prepare${at}(${value}, self, context);
      if (${value} === INVALID) block(self, ${at});
      else`
    } {
      ${initializer.hasStore && js`self[STORE][${at}] = ${value};`}
      ${fieldSource(initializer, 'self', term)}
    }`;
}

/** `CheckedInitializer.fill` and the lock, for the instance `self`. */
function fill(plan: Plan, terms: Term[]): string {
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
    ${terms.map((term) => storeField(plan, term))}
    ${terms.map(inspect('validate'))}
    ${terms.map(inspect('onSet'))}
    ${shape.storage.lock && js`if (issues.length === known) lock(self);`}`;
}

export function fastDecoder(plan: Plan, general: Decode): Decode | undefined {
  const { shape, target, notation, table, initializer, isDirect, customs } = plan;
  if (initializer.overridesIn(target.prototype)) return undefined;
  const terms = termsOf(shape);
  const scope: Dict = {
    ...SHORTCUT_SCOPE,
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
  const hasShortcut = !isDirect && !!customs;
  const source = js`
    ${hasShortcut && shortcutSource(plan, terms, fill(plan, terms))}
    function decode(data, context, depth) {
      let hasOthers = false ${terms.map(({ value }) => js`, ${value} = MISSING`)};
      ${(shape.storage.tuple ? pickByPosition : pickByKey)(plan, terms)}
      const issues = context.issues, known = issues.length;
      ${terms.map((term) => decodeField(plan, term))}
      if (hasOthers) notation.reportOthers(data, table, context);
      ${
        isDirect &&
        js`
        if (issues.length === known) {
          const self = new target(blank);
          ${fill(plan, terms)}
          return self;
        }`
      }
      ${hasShortcut && tryShortcut(plan, terms)}
      return buildRecord(plan, [${listed(terms)}], context, known);
    }
    return (data, context, depth, base) =>
      base === undefined && !context.trial && depth < ${deepest} ? decode(data, context, depth) : general(data, context, depth, base);`;
  return compile(shape, scope, source);
}

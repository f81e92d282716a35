// The reader of one class, for a plain object with the right keys.
//
// It first looks at the keys, and on any doubt hands the record to the general reader. Only then does
// it read the values, which report their own faults; so nothing is ever read twice.
import { finishRecord } from '../../decode/untyped.js';
import type { Datatype } from '../../datatype/datatype.js';
import { unknownType } from '../../datatype/instance.js';
import { below } from '../../issues/context.js';
import { isPositional, jsonKey } from '../../shape/entry.js';
import type { Source } from '../../shape/claim.js';
import { shapeOfClass, type Shape } from '../../shape/shape.js';
import { isAllGenerated } from '../../construct/user-constructor.js';
import { MAX_DEPTH, type Class, type Dict } from '../../value/protocol.js';
import { isNotPlain } from './keywords.js';
import { compile, js, listed, termsOf, type Term } from './source.js';

const ABSENT = /* @__PURE__ */ Symbol();

/** Whether `new` with the positional values is all that building the record takes. */
const isDirect = (target: Class, { fields, options }: Shape): boolean =>
  isAllGenerated(target) &&
  !options.base &&
  fields.every(
    (entry) =>
      (isPositional(entry) || entry.derive || entry.tag !== undefined) &&
      !(entry.validate || entry.onSet || entry.factory),
  );

export function fastReader(target: Class, general: Datatype['read']): Datatype['read'] | undefined {
  const shape = shapeOfClass(target)!;
  const { fields, storage, options } = shape;
  if (storage.tuple || options.initializer === false || fields.some((entry) => entry.convert))
    return undefined;
  const all = shape.checks!;
  const keys = fields.map(jsonKey);
  const terms = termsOf(shape);
  const given = terms.filter(({ entry }) => !entry.derive);
  const isFlat = ({ at }: Term): boolean => (all[at]!.datatype ?? unknownType).isPrimitive === true;
  const keyOf = ({ at }: Term): string => JSON.stringify(keys[at]);

  function finish(values: unknown[], refused: boolean[] | undefined, source: Source): unknown {
    const settled: unknown[] = [];
    // A schema may turn a value into `undefined`, which must not then take the default.
    values.forEach((value, at) => value === ABSENT || (settled[at] = value));
    const wanted = values.map((value) => (value === ABSENT ? undefined : value));
    return finishRecord(target, wanted, { settled, refused, source });
  }

  const scope: Dict = { general, finish, keys, below, MAX_DEPTH, ABSENT, Type: target };
  for (const { at } of given) {
    scope[`checks${at}`] = all[at];
    scope[`accepts${at}`] = all[at]!.accepts;
  }

  const fallBack = 'return general(data,path,reading,base);';
  // Most values are primitives that are right as they are. Any other goes to its datatype.
  const readValue = (term: Term): string => {
    const { entry, at, value } = term;
    return js`
      if (given${at} && ${isFlat(term) ? js`(typeof ${value} === "object" || !accepts${at}(${value}))` : 'true'}) {
        ${value} = checks${at}.read(${value}, below(path, ${keyOf(term)}, ${`${!!entry.hidden}`}), reading);
        if (faults.length > count) {
          if (reading.tooDeep) return undefined;
          count = faults.length;
          (refused ??= [])[${at}] = true;
        } else if (${value} === undefined || !accepts${at}(${value})) {
          isAccepted = false;
        }
      }`;
  };
  const positional = terms.filter(({ entry }) => isPositional(entry));
  const direct = js`
    if (isAccepted && count === known ${positional.length === 1 && js`&& !isPlain(${listed(positional)})`}) {
      try {
        return new Type(${listed(positional)});
      } catch {
        // The general code reports it.
      }
    }`;
  const source = js`
    return function (data, path, reading, base) {
      if (${isNotPlain('data')} || base !== undefined || reading.coerce) ${fallBack}
      if (path !== undefined && path.depth >= MAX_DEPTH) ${fallBack}
      let ${listed(terms)};
      for (const key in data) {
        if (!hasOwn.call(data, key)) ${fallBack}
        switch (key) {
          ${terms.map((term) => js`case ${keyOf(term)}: ${!term.entry.derive && js`${term.value} = data[key];`} break;`)}
          default:
            if (reading.unknown === "error" || typeof data[key] === "object" && data[key] !== null) ${fallBack}
        }
      }
      ${given.map(
        ({ entry, at, value }) => js`
          const given${at} = ${value} !== undefined;
          ${entry.required && js`if (!given${at}) ${fallBack}`}
          `,
      )}
      const faults = reading.faults, known = faults.length;
      let count = known, refused, isAccepted = true;
      ${given.map(readValue)}
      ${isDirect(target, shape) && direct}
      return finish(
        [${terms.map(({ entry, at, value }) => (entry.derive ? 'ABSENT,' : js`given${at} ? ${value} : ABSENT,`))}],
        refused,
        { reading, path, keys, known },
      );
    };`;
  return compile(shape, scope, source);
}

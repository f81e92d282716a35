// The types that are checked and never converted.
import { className } from '../../core/value/errors.js';
import { builtinKind, isObject } from '../../core/value/kind.js';
import type { Class } from '../../core/value/protocol.js';
import { leaf, type Datatype } from '../datatype/datatype.js';
import type { Accepts } from '../datatype/jobs.js';
import { passingType } from '../decode/untyped.js';
import { refuse } from '../issues/context.js';
import { undescribable } from '../json-schema/dialect.js';

const COUNTERPARTS = /* @__PURE__ */ new Map([
  ['BigInt', 'BigInteger'],
  ['Uint8Array', 'Bytes'],
  ['Buffer', 'Bytes'],
  ['Set', 'setOf(T)'],
  ['ValueSet', 'setOf(T)'],
  ['Map', 'mapOf(K, V)'],
  ['ValueMap', 'mapOf(K, V)'],
]);

/** A type that JSON cannot carry. Where another can take its place, errors name that one. */
export function opaqueType(name: string, expected: string, accepts: Accepts): Datatype {
  const counterpart = COUNTERPARTS.get(name);
  const fix = counterpart ? `. To read one from data, declare the field as ${counterpart}` : '';
  return leaf({
    expected,
    sorts: [],
    accepts,
    parse: (data, context) => refuse(context, `expected ${expected}${fix}`, data),
    describe: undescribable(expected, `Declare it as ${counterpart ?? 'a codec'}.`),
  });
}

/** Instances of a class. Where that is a built-in, those of any realm count. */
export const instanceType = (type: Class, builtin: string | undefined): Datatype =>
  opaqueType(
    className(type),
    `an instance of ${className(type)}`,
    (value) =>
      value instanceof type || (!!builtin && isObject(value) && builtinKind(value) === builtin),
  );

export const objectType = /* @__PURE__ */ passingType({
  expected: 'an object',
  sorts: ['object', 'array'],
  accepts: isObject,
  // The AI SDK closes an object that does not say what its keys hold.
  describe: () => ({
    anyOf: [
      { type: 'object', additionalProperties: {} },
      { type: 'array', items: {} },
    ],
  }),
});

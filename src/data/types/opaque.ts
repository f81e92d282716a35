// The types that are checked and never converted.
import { className } from '../../core/value/errors.js';
import { builtinKind, isObject } from '../../core/value/kind.js';
import type { Class } from '../../core/value/protocol.js';
import { type Datatype, leaf } from '../datatype/datatype.js';
import type { Accepts, Measure } from '../datatype/jobs.js';
import { passingType } from '../decode/unknown.js';
import { refuse } from '../issues/context.js';
import { undescribable } from '../json-schema/dialect.js';

/** For each class, the type that can read it from data, and the measure that both have. */
const COUNTERPARTS = /* @__PURE__ */ new Map<string, [string, Measure]>([
  ['BigInt', ['BigInteger', 'number']],
  ['Uint8Array', ['Bytes', 'byte']],
  ['Buffer', ['Bytes', 'byte']],
  ['Set', ['setOf(T)', 'item']],
  ['ValueSet', ['setOf(T)', 'item']],
  ['Map', ['mapOf(K, V)', 'entry']],
  ['ValueMap', ['mapOf(K, V)', 'entry']],
]);

/** A type that JSON cannot carry. Where another can take its place, errors name that one. */
export function opaqueType(name: string, expected: string, accepts: Accepts): Datatype {
  const [counterpart, measure] = COUNTERPARTS.get(name) ?? [];
  const fix = counterpart ? `. To read one from data, declare the field as ${counterpart}` : '';
  return leaf({
    expected,
    measure,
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

import { isPlain } from '../../core/value/kind.js';
import { type Dict, PRINTING, type Value } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { isBlank } from '../datatype/coerce.js';
import { type Datatype, encoded, type Visit } from '../datatype/datatype.js';
import type { Dialect, Jobs } from '../datatype/jobs.js';
import { dictForm, formEntries } from '../form/entries.js';
import { type Context, type DecodeContext, isHalted, nest, refuse } from '../issues/context.js';
import { hasRoom } from '../issues/depth.js';
import { vetItems } from './list.js';
import { restProblem, restType } from './rest.js';

/** Visits each value of an object. It gives the object itself if no value changes. */
export function eachValue<C extends Context>(
  visit: Visit<C>,
  dict: unknown,
  context: C,
  depth: number,
): Dict | undefined {
  if (!isPlain(dict)) return refuse(context, 'expected a plain object', dict);
  if (!hasRoom(context, depth)) return undefined;
  const { issues } = context;
  let result = dict;
  for (const key of Object.keys(dict)) {
    const given = dict[key];
    const known = issues.length;
    const value = visit(given, context, depth + 1);
    if (issues.length > known) {
      nest(context, known, key);
      if (isHalted(context)) break;
    } else if (!Object.is(value, given)) {
      // The copy has each key as its own, so even `__proto__` can be assigned.
      if (result === dict) result = { ...dict };
      result[key] = value;
    }
  }
  return result;
}

/** The entries that some input offers to a dictionary, as a plain object where it has any. */
export function dictIn(
  item: Datatype,
  input: unknown,
  context: DecodeContext,
  depth: number,
): unknown {
  const { coerce, issues } = context;
  if (!coerce && isPlain(input)) return input;
  const entries = formEntries(input);
  const known = issues.length;
  const data = entries ? dictForm(item)(entries, context, depth) : input;
  if (issues.length > known) return {};
  // A driver's row, or `process.env`, has a class of its own.
  const isKeyed =
    Object.prototype.toString.call(data) === '[object Object]' && !(data as Value)[PRINTING];
  if (!isKeyed) return data;
  const dropsBlank = coerce && !item.keepsBlank;
  return Object.fromEntries(
    Object.entries(data as Dict).filter(([, value]) => !(dropsBlank && isBlank(value))),
  );
}

export function encodeEntries(item: Datatype, given: Iterable<[string, unknown]>): Dict {
  const entries = [...given];
  for (let at = 0; at < entries.length; at++) entries[at]![1] = encoded(item, entries[at]![1]);
  return Object.fromEntries(entries);
}

/** A form has no key for a dictionary if it may leave out each entry, as it does an unticked checkbox. */
export const unsentDict = ({ sorts }: Jobs): Dict | undefined =>
  sorts?.length && sorts.every((sort) => sort === 'boolean' || sort === 'array') ? {} : undefined;

export const describeDict = (item: Datatype, dialect: Dialect): JsonSchema => ({
  type: 'object',
  additionalProperties: item.describe(dialect),
});

export function dictType(item: Datatype): Datatype {
  const type: Datatype = {
    variant: 'dict',
    expected: 'a plain object',
    measure: 'entry',
    sorts: ['object'],
    innerTypes: () => [item],
    item,
    asRest: (entry, blueprint) => restType(type, item, entry, blueprint),
    restProblem,
    holds: isPlain,
    readForm: dictForm(item),
    whenUnsent: () => unsentDict(item),
    accepts: (dict) => isPlain(dict) && Object.values(dict).every((value) => item.accepts(value)),
    check: (dict, context, depth) => eachValue(item.check, dict, context, depth),
    decode: (data, context, depth) =>
      eachValue(item.decode, dictIn(item, data, context, depth), context, depth),
    encode: item.encode && ((dict) => encodeEntries(item, Object.entries(dict as Dict))),
    vet: item.vet && ((dict) => vetItems(item, Object.values(dict as Dict))),
    describe: (dialect) => describeDict(item, dialect),
  };
  return type;
}

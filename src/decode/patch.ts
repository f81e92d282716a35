// `base`: data that changes some fields of a record.
import { storedValues } from '../construct/copy.js';
import { findPart, type Datatype } from '../datatype/datatype.js';
import { refuse, type Context, type DecodeContext } from '../issues/context.js';
import { INVALID, MISSING, type Checks } from '../shape/checks.js';
import { jsonKey } from '../shape/entry.js';
import { shapeOf, type Shape } from '../shape/shape.js';
import { equals } from '../value/equals.js';
import { builtinKind, isObject, isPlain, isUnordered, partsOf } from '../value/kind.js';
import { COMPARISON, type Class, type Value } from '../value/protocol.js';
import { fieldDecoder, Unconverted, type FieldDecoder } from './field.js';
import { fromRecord } from './from-record.js';
import { objectForm } from './keys.js';
import { checksOf, createPlan, type Plan } from './plan.js';

/** A value with each record as a list of its class and all its fields, whatever it compares by. */
function contentOf(value: unknown, lists: Map<unknown, unknown[]>): unknown {
  if (!isObject(value) || lists.has(value)) return lists.get(value) ?? value;
  const shape = shapeOf(value);
  const kind = shape ? value.constructor : (value[COMPARISON]?.kind ?? builtinKind(value));
  const isEntries = !!kind && isUnordered(kind);
  if (!shape && kind !== 'Array' && !isEntries) return value;
  const list: unknown[] = [kind];
  lists.set(value, list);
  const parts = shape ? storedValues(shape, value) : partsOf(value, kind!);
  const content = Array.from(parts, (part) => contentOf(part, lists));
  list.push(isEntries ? new Set(content) : content);
  return list;
}

const isUnchanged = (value: unknown, before: unknown): boolean =>
  equals(contentOf(value, new Map()), contentOf(before, new Map()));

/** A converter that builds a record gives the other fields their defaults. Only the named ones count. */
function merge(
  type: Datatype,
  result: unknown,
  data: unknown,
  base: unknown,
  context: DecodeContext,
): unknown {
  const shape = shapeOf(result);
  const record = result as Value;
  if (!shape || !isPlain(data) || !(base instanceof record.constructor)) return result;
  const keys = Object.keys(data);
  const fields = keys.map((key) =>
    checksOf(shape).find(({ entry }) => key === jsonKey(entry) || key === entry.name),
  );
  // Where the converter has keys of its own, nothing tells which fields they stand for.
  if (fields.includes(undefined)) return result;
  const named: Value = Object.create(Object.getPrototypeOf(record));
  for (const [at, { name, datatype }] of (fields as Checks[]).entries()) {
    const value = datatype
      ? merge(datatype, record[name], data[keys[at]!], (base as Value)[name], context)
      : record[name];
    Object.defineProperty(named, name, { value, enumerable: true });
  }
  return type.decode(named, context, 0, base);
}

/** A child may give a field a record class with more fields, which the data is not offered either. */
function offering(checks: Checks, { datatype: offered }: Checks): Checks {
  const { datatype } = checks;
  if (!offered || offered === datatype || !findPart(offered, (part) => part.record)) return checks;
  const decode: Datatype['decode'] = (data, context, depth, base) => {
    const known = context.issues.length;
    const value = offered.decode(data, context, depth, base);
    return datatype && context.issues.length === known
      ? datatype.check(value, context, depth)
      : value;
  };
  return { ...checks, datatype: { ...offered, decode } };
}

function patchDecoder(own: Checks, offered: Checks, source: Shape | undefined): FieldDecoder {
  const checks = own.entry === offered.entry ? own : offering(own, offered);
  const key = jsonKey(offered.entry);
  const type = checks.datatype!;
  const field = fromRecord(
    fieldDecoder(checks, key, (result, { argument, depth, base }, context) =>
      type.decode(merge(type, result, argument, base, context), context, depth!, base),
    ),
    source,
  );
  const isFixed = [own, offered].some(({ entry }) => entry.readonly || entry.init === false);

  /** A PATCH may repeat a value that it may not change. */
  function keepFixed(value: unknown, data: unknown, before: unknown, context: Context): unknown {
    if (value === INVALID) return value;
    if (isUnchanged(value, before)) return before;
    const known = context.issues.length;
    refuse(context, 'cannot be changed', data);
    return checks.reject(context, known, key);
  }

  return {
    ...field,
    decode(data, context, depth, before) {
      if (
        data === undefined ||
        field.isAbsent(data, context) ||
        own.entry.derive ||
        offered.entry.derive
      )
        return MISSING;
      const value = field.decode(data, context, depth, before);
      if (!isFixed) return value;
      if (!(value instanceof Unconverted)) return keepFixed(value, data, before, context);
      return isUnchanged(value.argument, before) ? before : value;
    },
    prepare(decoded, self, context) {
      const value = field.prepare(decoded, self, context);
      return isFixed && decoded instanceof Unconverted
        ? keepFixed(value, decoded.argument, decoded.base, context)
        : value;
    },
  };
}

/** The plan for changing a record of class `actual`, by the keys of the class that was asked for. */
export function patchPlan(asked: Shape, actual: Class, source?: Shape): Plan {
  const offered = checksOf(asked);
  return createPlan(
    actual,
    objectForm,
    (checks) => patchDecoder(checks, offered[asked.indexes.get(checks.name)!] ?? checks, source),
    (name) => asked.indexes.has(name),
  );
}

// `base`: data that changes some fields of a record.
import { type Entry, jsonKey, MISSING } from '../../core/class/blueprint.js';
import { storedValues } from '../../core/class/copy.js';
import { type Shape, shapeOf } from '../../core/class/shape.js';
import { equals } from '../../core/value/equals.js';
import { misuseIn } from '../../core/value/errors.js';
import { builtinKind, isObject, isPlain, isUnordered, partsOf } from '../../core/value/kind.js';
import {
  type Class,
  COMPARISON,
  defineData,
  type Dict,
  type Value,
} from '../../core/value/protocol.js';
import {
  type CheckedShape,
  type Checks,
  checksOf,
  createChecks,
  INVALID,
  NO_KEY,
  schemaDefault,
  UNREAD,
} from '../checks/checks.js';
import { NO_BASE } from '../datatype/base.js';
import { type Datatype, findVariant } from '../datatype/datatype.js';
import { type Context, type DecodeContext, refuse } from '../issues/context.js';
import { Unconverted } from './converter.js';
import { fieldDecoder, type FieldDecoder } from './field-decoder.js';
import { fromRecord } from './from-record.js';
import { objectNotation } from './notation.js';
import { createPlan, type Plan } from './plan.js';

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

const isFixed = ({ readonly, init }: Entry): boolean => !!readonly || init === false;

function refuseChange({ checks, key }: FieldDecoder, data: unknown, context: Context): unknown {
  const known = context.issues.length;
  refuse(context, 'cannot be changed', data, 'readonly');
  return checks.reject(context, known, key);
}

/** A converter may fill in what the data leaves out. Only the fields that the data names count. */
function merge(
  type: Datatype,
  result: unknown,
  data: unknown,
  base: unknown,
  context: DecodeContext,
): unknown {
  const isData = isPlain(result) && !!findVariant(type, 'record');
  const shape = shapeOf(isData ? base : result);
  const [record, before] = [result as Value, base as Value];
  if (!shape || !isPlain(data) || !(isData || base instanceof record.constructor)) return result;
  const all = checksOf(shape);
  const fieldAt = (key: string): Checks | undefined =>
    all.find(({ entry }) => key === jsonKey(entry) || key === entry.name);
  const keys = Object.keys(data);
  const fields = keys.map(fieldAt);
  // Where the converter has keys of its own, nothing tells which fields they stand for.
  if (fields.includes(undefined)) return result;
  const named: Value = Object.create(Object.getPrototypeOf(record));
  for (const [index, key] of (isData ? Object.keys(record) : shape.names).entries()) {
    const field = isData ? fieldAt(key) : all[index];
    const at = fields.indexOf(field);
    const value =
      field && at < 0
        ? undefined
        : field?.datatype
          ? merge(field.datatype, record[key], data[keys[at]!], before[field.name], context)
          : record[key];
    Object.defineProperty(named, key, { value, enumerable: true, writable: true });
  }
  return isData ? named : type.decode(named, context, 0, base);
}

/** A child may give a field a wider type, or a record class with more fields. The data is offered neither. */
function offering(own: Checks, { datatype: offered, skips }: Checks): Checks {
  const { datatype } = own;
  if (!offered) return own;
  const hasRecords = findVariant(offered, 'record');
  // Only the type that the data is written for knows its units.
  const transforms =
    findVariant(offered, 'codec') ??
    (!findVariant(datatype, 'codec') && findVariant(offered, 'schema'));
  const decode: Datatype['decode'] = (data, context, depth, base) => {
    const known = context.issues.length;
    // The class that was asked for says whether `null` removes a key.
    if (offered.variant === 'rest' && isPlain(data))
      [data, base] = offered.withoutAbsent(data, context, base);
    const value = offered.decode(data, context, depth, base);
    if (!datatype || datatype === offered || context.issues.length > known) return value;
    if (hasRecords) return datatype.check(value, context, depth);
    const trial: Context = { issues: [] };
    const checked = transforms && datatype.check(value, trial, depth);
    return transforms && !trial.issues.length
      ? checked
      : datatype.decode(data, context, depth, base);
  };
  return {
    ...own,
    skips: (value) => own.skips(value) && skips(value),
    datatype: { ...((hasRecords ? undefined : datatype) ?? offered), decode },
  };
}

/** The checks of the class that was asked for may rely on its converter. Two converters would do the work twice. */
const withConverter = (own: Checks, { entry: { convert } }: Checks): Checks =>
  convert && !own.entry.convert && !own.entry.derive
    ? createChecks(own.label, { ...own.entry, convert }, own.datatype)
    : own;

/** What a field would hold for the data that another converts. A rule on a password must not get its hash. */
function readingBy(
  checks: Checks,
  { argument, depth }: Unconverted,
  self: Value,
  context: Context,
): unknown {
  const trial = { ...(context as DecodeContext), issues: [] };
  if (depth === undefined) return checks.admit(argument, self, trial, NO_KEY);
  const field = fieldDecoder(checks, NO_KEY);
  return field.prepare(field.decode(argument, trial, depth), self, trial);
}

/** Runs those checks of the class that was asked for that the base's class lacks, on the fields that the data names. */
function offeredChecks({ fields, keys, shape }: Plan, all: readonly Checks[]): Plan['checkNamed'] {
  const lacking = all.flatMap((checks) => {
    const index = shape.indexes.get(checks.name)!;
    const own = fields[index]?.checks.entry;
    const lacks = (option: keyof Entry): boolean =>
      !!own && !equals(own[option], checks.entry[option]);
    const validate = (['validate', 'min', 'max'] as const).some(lacks) && checks.validate;
    const onSet = lacks('onSet') && checks.onSet;
    return validate || onSet ? { index, validate, onSet, checks } : [];
  });
  if (!lacking.length) return undefined;

  /** Whether a rule over several fields passed the old record, so that only the data can have broken it. */
  function passedBefore(
    validate: NonNullable<Checks['validate']>,
    index: number,
    self: Value,
    before: unknown[],
  ): boolean {
    const old = Object.create(Object.getPrototypeOf(self));
    shape.names.forEach((name, at) => defineData(old, name, before[at]));
    const trial: Context = { issues: [] };
    validate(before[index], old, trial, keys[index]!);
    return !trial.issues.length;
  }

  return (decoded, before, self, values, context, known) => {
    const { issues } = context;
    for (const { index, validate, checks } of lacking) {
      const [value, key, first] = [values[index], keys[index]!, issues.length];
      const isRefused =
        value === INVALID || issues.slice(known).some((issue) => issue.keys.at(-1) === key);
      const isNamed = decoded[index] !== MISSING;
      if (!validate || isRefused || value === UNREAD || !(isNamed || checks.readsSelf)) continue;
      const given = decoded[index];
      const isConvertedOtherwise =
        given instanceof Unconverted &&
        fields[index]!.checks.entry.convert !== checks.entry.convert;
      const seen = isConvertedOtherwise ? readingBy(checks, given, self, context) : value;
      if (seen !== INVALID) validate(seen, self, context, key);
      if (!isNamed && issues.length > first && !passedBefore(validate, index, self, before))
        issues.length = first;
    }
    for (const { index, onSet } of lacking) {
      if (
        onSet &&
        issues.length === known &&
        decoded[index] !== MISSING &&
        values[index] !== UNREAD
      )
        onSet(values[index], self, context, keys[index]!);
    }
  };
}

function patchDecoder(own: Checks, offered: Checks, source: Shape | undefined): FieldDecoder {
  const checks = own.entry === offered.entry ? own : offering(withConverter(own, offered), offered);
  const key = offered.entry.rest ? NO_KEY : jsonKey(offered.entry);
  const type = checks.datatype!;
  const field = fromRecord(
    fieldDecoder(checks, key, (result, { argument, depth, base }, context) =>
      type.decode(merge(type, result, argument, base, context), context, depth!, base),
    ),
    source,
  );
  const mayChange = !isFixed(own.entry) && !isFixed(offered.entry);

  /** A PATCH may repeat a value that it may not change. */
  function keepFixed(value: unknown, data: unknown, before: unknown, context: Context): unknown {
    if (value === INVALID) return value;
    if (isUnchanged(value, before)) return before;
    return refuseChange(field, data, context);
  }

  return {
    ...field,
    decode(data, context, depth, before) {
      if (data === undefined || own.entry.derive || offered.entry.derive) return MISSING;
      const { isHidden } = context;
      context.isHidden ||= own.entry.hidden ?? offered.entry.hidden;
      let value: unknown = field.cleared(data, context);
      if (value === MISSING && !field.isAbsent(data, context))
        value = field.decode(data, context, depth, mayChange ? (before ?? NO_BASE) : before);
      context.isHidden = isHidden;
      if (mayChange || value === MISSING) return value;
      if (!(value instanceof Unconverted)) return keepFixed(value, data, before, context);
      // The data has cleared a key of a `rest` field.
      if (value.base !== before) return refuseChange(field, data, context);
      return isUnchanged(value.argument, before) ? before : value;
    },
    prepare(decoded, self, context) {
      let value = field.prepare(decoded, self, context);
      if (!(decoded instanceof Unconverted)) return value;
      // Values pass no decoder, which is where the entries of a `rest` field are merged.
      if (own.entry.rest && decoded.depth === undefined && value !== INVALID)
        value = { ...(decoded.base as Dict), ...(value as Dict) };
      return mayChange ? value : keepFixed(value, decoded.argument, decoded.base, context);
    },
  };
}

/** A record does not tell a value that was sent from a default, which would reset the stored one. */
export function requireNoDefaults(
  record: Value,
  { fields, checks }: CheckedShape,
  { indexes }: Shape,
): void {
  const defaulted = fields.find(
    (entry, at) =>
      indexes.has(entry.name) &&
      entry.tag === undefined &&
      !entry.rest &&
      (entry.factory ||
        entry.default !== undefined ||
        (checks && schemaDefault(checks[at]!)?.value) !== undefined),
  );
  if (!defaulted) return;
  throw misuseIn(
    record.constructor,
    defaulted.name,
    'has a default, so as a PATCH this record would reset the stored value. Pass the raw data.',
  );
}

/** An array replaces a tuple, but may no more change a fixed item than an object may. */
export function keepFixedItems(
  { fields }: Plan,
  record: Value,
  base: Value,
  items: unknown[],
  context: Context,
): void {
  for (const field of fields) {
    const { name, entry } = field.checks;
    if (typeof field.key === 'number' && isFixed(entry) && !isUnchanged(record[name], base[name]))
      refuseChange(field, items[field.key], context);
  }
}

/** The plan for changing a record of class `actual`, by the keys of the class that was asked for. */
export function patchPlan(asked: Shape, actual: Class, source?: Shape): Plan {
  const offered = checksOf(asked);
  const plan = createPlan(
    actual,
    objectNotation,
    (checks) => patchDecoder(checks, offered[asked.indexes.get(checks.name)!] ?? checks, source),
    (name) => asked.indexes.has(name),
  );
  return { ...plan, checkNamed: offeredChecks(plan, offered) };
}

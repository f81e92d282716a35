// The general reader of a record, which the generated one falls through to.
import { isBlank } from '../datatype/coerce.js';
import { fitsDepth } from '../issues/depth.js';
import { fromForm } from '../datatype/form.js';
import { refuse, type Path, type Reading } from '../issues/context.js';
import { Checks } from '../construct/checks.js';
import { jsonKey } from '../shape/entry.js';
import { storedValues } from '../construct/copy.js';
import { shapeOf, shapeOfClass, type Shape } from '../shape/shape.js';
import { equals } from '../value/equals.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { finishRecord, readKeys, reportMissing } from './untyped.js';

const untyped = /* @__PURE__ */ new WeakMap<Shape, readonly Checks[]>();

/** The checks of each field, also for a class that has no options. */
export function checksOf(shape: Shape): readonly Checks[] {
  if (!shape.checks && !untyped.has(shape))
    untyped.set(
      shape,
      shape.fields.map((entry) => new Checks(shape.label, entry)),
    );
  return shape.checks ?? untyped.get(shape)!;
}

/** A record has its fields under their names, where data has them under their aliases. */
function underJsonKeys(record: Value, { fields, indexes }: Shape): Dict {
  const { names, storage, options } = shapeOf(record)!;
  return Object.fromEntries(
    (storage.tuple || options.base ? names : Object.keys(record)).map((name) => {
      const entry = fields[indexes.get(name)!];
      return [entry ? jsonKey(entry) : name, record[name]];
    }),
  );
}

/** The properties that some input offers to a record of `shape`. */
export function propertiesOf(input: unknown, shape: Shape): unknown {
  const given = shapeOf(input);
  // A tuple of another class is an array like any other.
  const isByName = given && (!given.storage.tuple || given.fields[0] === shape.fields[0]);
  return isByName ? underJsonKeys(input as Value, shape) : fromForm(input);
}

export function readTyped(
  target: Class,
  input: unknown,
  path: Path,
  reading: Reading,
  base?: Value,
): Value | undefined {
  const shape = shapeOfClass(target)!;
  const all = checksOf(shape);
  const { faults } = reading;
  const known = faults.length;
  const before = base && storedValues(shape, base);
  const sourceFields = shapeOf(input)?.fields;
  const values: unknown[] = [];
  const settled: unknown[] = [];
  const refused: boolean[] = [];
  const kept: boolean[] = [];
  const settle = (index: number, value: unknown): void => {
    values[index] = settled[index] = value;
  };

  function isAbsent({ entry, datatype }: Checks, data: unknown): boolean {
    // An array has to write something in the place of an absent item.
    if (data === null) return Array.isArray(input) && !!entry.optional && !entry.nullable;
    return reading.coerce && isBlank(data) && !!datatype && !datatype.keepsBlank;
  }

  function takeAbsent(checks: Checks, index: number, at: Path): void {
    const { entry, datatype } = checks;
    if (!entry.required) return;
    const trial: Reading = { ...reading, faults: [] };
    const mayDecide = datatype?.takesAbsent && !entry.convert;
    if (mayDecide) settle(index, checks.read(undefined, at, trial));
    if (!mayDecide || trial.faults.length) reportMissing(reading, at);
  }

  function takeGiven(checks: Checks, index: number, data: unknown, at: Path): void {
    const { entry } = checks;
    // The same field of a record has been through conversion already.
    if (sourceFields?.includes(entry) && (entry.convert || checks.datatype?.takesAbsent))
      return settle(index, data);
    // A converter comes before the type, and needs the instance; so it waits for the constructor.
    if (entry.convert || data === undefined) {
      if (fitsDepth(data, at, reading)) values[index] = data;
    } else settle(index, checks.read(data, at, reading, before?.[index]));
  }

  /** A PATCH may repeat a value that it may not change. */
  function keepFixed({ entry }: Checks, index: number, data: unknown, at: Path): void {
    if (!equals(values[index], before![index])) refuse(reading, at, 'cannot be changed', data);
    else if (entry.convert) settle(index, before![index]);
  }

  const keys = readKeys(
    target,
    propertiesOf(input, shape),
    path,
    reading,
    (index, data, isGiven, at) => {
      const checks = all[index]!;
      const { entry } = checks;
      const count = faults.length;
      const isPresent = isGiven && !isAbsent(checks, data);
      values[index] = undefined;
      if (entry.derive) return;
      if (before && (!isPresent || data === undefined)) {
        kept[index] = true;
        settle(index, before[index]);
      } else if (!isPresent) takeAbsent(checks, index, at);
      else {
        takeGiven(checks, index, data, at);
        const isFixed = entry.readonly || entry.init === false;
        if (before && isFixed && faults.length === count) keepFixed(checks, index, data, at);
      }
      refused[index] = faults.length > count;
    },
  );
  const source = keys && { reading, path, keys, known };
  return source && finishRecord(target, values, { settled, refused, source }, before, kept);
}

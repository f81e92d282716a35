// From data to a record: the one general decoder, which the generated one falls through to.
import { MISSING } from '../../core/class/blueprint.js';
import { storedValues } from '../../core/class/copy.js';
import { type Shape, shapeOf } from '../../core/class/shape.js';
import { type Class, memoize, type Value } from '../../core/value/protocol.js';
import { NO_KEY } from '../checks/checks.js';
import { isBaseFor, NO_BASE } from '../datatype/base.js';
import type { Decode, ReadForm } from '../datatype/jobs.js';
import { isJsonObject } from '../form/entries.js';
import type { DecodeContext } from '../issues/context.js';
import { hasRoom } from '../issues/depth.js';
import { buildRecord } from './build.js';
import { fieldDecoder } from './field-decoder.js';
import { dataIn, fromRecord, keepSecrets } from './from-record.js';
import {
  type Notation,
  notationOf,
  noValues,
  objectNotation,
  readableShapeOf,
} from './notation.js';
import { type keepFixedItems, patchPlan, requireNoDefaults } from './patch.js';
import { createPlan, type Plan } from './plan.js';

/** The plan for data in one notation. `source` is the shape of a record that is the data. */
export function planFor(target: Class, notation: Notation, source?: Shape): Plan {
  const shape = readableShapeOf(target);
  const keys = notation.keysOf(shape.fields);
  return createPlan(target, notation, (checks, index) =>
    fromRecord(fieldDecoder(checks, checks.entry.rest ? NO_KEY : keys[index]!), source),
  );
}

/** Where a PATCH has nothing to merge into, `null` leaves an optional field out. This gives each field's base. */
function asNewValue({ fields }: Plan, values: unknown[], context: DecodeContext): unknown[] {
  return values.map((data, index) => {
    if (data === null && fields[index]!.cleared(data, context) === undefined)
      values[index] = MISSING;
    return NO_BASE;
  });
}

export function recordDecoder(usual: Plan, readForm: ReadForm): Decode {
  const { target, shape } = usual;
  const blanks = noValues(shape);
  /** The first key is the base's class, or else the data's notation. The second is the shape of a record given as data. */
  const plans = memoize((by: Class | Notation) =>
    memoize((given: Shape | Notation) => {
      const source = 'fields' in given ? given : undefined;
      return typeof by === 'function' ? patchPlan(shape, by, source) : planFor(target, by, source);
    }),
  );

  function planOf(notation: Notation, source: Shape | undefined, base: Value | undefined): Plan {
    if (!base && !source && notation === usual.notation) return usual;
    // A wrapper around the class is not the constructor of its records.
    const actual =
      base && Object.getPrototypeOf(base) === target.prototype
        ? target
        : (base?.constructor as Class | undefined);
    return plans(actual ?? notation)(source ?? notation);
  }

  /** A validator has made a record of each nested object too. Those merge, as the objects would have. */
  const isNestedPatch = (
    input: unknown,
    given: unknown,
    { isFromRecord }: DecodeContext,
  ): unknown =>
    isFromRecord &&
    !shape.storage.tuple &&
    Object.getPrototypeOf(input) === target.prototype &&
    isBaseFor(target, given);

  // Deep data has this frame on the stack once for each level, and a `for...of` would make it far larger.
  return function decodeRecord(input, context, depth, given) {
    if (context.trial) return void context.trial.skipped++;
    const isJson = isJsonObject(input);
    const source = isJson ? undefined : shapeOf(input);
    // At the top, the caller has asked for a new record.
    if (depth && source && input instanceof target && !isNestedPatch(input, given, context))
      return input;
    const known = context.issues.length;
    const data = isJson ? input : dataIn(shape, readForm, input, context, depth, given);
    if (context.issues.length > known) return undefined;
    const notation = isJson ? objectNotation : notationOf(shape, data, context);
    if (!notation || !hasRoom(context, depth)) return undefined;
    // A PATCH merges into a record, and keeps its class; an array replaces a tuple.
    const items = Array.isArray(input) ? input : notation !== objectNotation && data;
    const base = given && !items && isBaseFor(target, given) ? given : undefined;
    const plan = planOf(notation, source, base);
    if (source && base && context.isFromRecord) requireNoDefaults(input as Value, source, shape);
    const before = base && storedValues(plan.shape, base);
    const values = base ? noValues(plan.shape) : blanks.slice();
    const hasOthers = notation.pick(data, plan.table, values);
    if (plan.rest !== undefined && (hasOthers || !base))
      values[plan.rest] = Object.fromEntries(
        Object.entries(data).filter(([key]) => !plan.table.has(key)),
      );
    const below = before ?? (given && !items ? asNewValue(plan, values, context) : undefined);
    for (let index = 0; index < values.length && !context.tooDeep; index++)
      values[index] = plan.fields[index]!.decode(values[index], context, depth + 1, below?.[index]);
    if (hasOthers && plan.rest === undefined) notation.reportOthers(data, plan.table, context);
    const record = buildRecord(plan, values, context, known, before);
    if (source) keepSecrets(plan, source, context, known);
    // Either class may hide a field that the other checks.
    if (!record && plan.shape !== shape) {
      keepSecrets(plan, shape, context, known);
      keepSecrets(plan, plan.shape, context, known);
    }
    if (record && !base && given instanceof target)
      (shape.storage as { keepFixedItems?: typeof keepFixedItems }).keepFixedItems?.(
        plan,
        record,
        given,
        items as unknown[],
        context,
      );
    return record;
  };
}

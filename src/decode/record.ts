// From data to a record: the one general decoder, which the generated one falls through to.
import { storedValues } from '../construct/copy.js';
import type { Decode } from '../datatype/datatype.js';
import { hasRoom } from '../issues/depth.js';
import { fromForm, isJsonObject } from '../datatype/form.js';
import { shapeOf, shapeOfClass, type Shape } from '../shape/shape.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { buildRecord } from './build.js';
import { fieldDecoder } from './field.js';
import { fieldsOfRecord, fromRecord } from './from-record.js';
import { hasForm, keysOf, noValues, pickFields, reportOthers, requireConstructor } from './keys.js';
import { patchPlan } from './patch.js';
import { createPlan, type Plan } from './plan.js';

/** The plan for an object, or for a tuple's array. `source` is the shape of a record that is the data. */
export function planFor(target: Class, isArray: boolean, source?: Shape): Plan {
  requireConstructor(target);
  const keys = keysOf(shapeOfClass(target)!, isArray);
  return createPlan(target, (checks, index) =>
    fromRecord(fieldDecoder(checks, keys[index]!), source),
  );
}

export function recordDecoder(usual: Plan): Decode {
  const { target, shape } = usual;
  const blanks = noValues(shape);
  const plans: Plan[] = [];
  plans[+!!shape.storage.tuple] = usual;
  const patches = new WeakMap<Class, Plan>();

  function planOf(isArray: boolean, source: Shape | undefined, base: Value | undefined): Plan {
    if (!base)
      return source
        ? planFor(target, isArray, source)
        : (plans[+isArray] ??= planFor(target, isArray));
    const actual = base.constructor as Class;
    if (source) return patchPlan(shape, actual, source);
    return patches.get(actual) ?? patches.set(actual, patchPlan(shape, actual)).get(actual)!;
  }

  return (input, context, depth, given) => {
    const isJson = isJsonObject(input);
    const source = isJson ? undefined : shapeOf(input);
    // At the top, the caller has asked for a new record.
    if (depth && source && input instanceof target) return input;
    const data = (
      isJson ? input : source ? fieldsOfRecord(input as Value, shape) : fromForm(input)
    ) as Dict;
    if (!(isJson || hasForm(target, data, context)) || !hasRoom(context, depth)) return undefined;
    // A PATCH merges into a record, and keeps its class; an array replaces a tuple.
    const base = given && !Array.isArray(input) && given instanceof target ? given : undefined;
    const plan = planOf(Array.isArray(data), source, base);
    const before = base && storedValues(plan.shape, base);
    const values = base ? noValues(plan.shape) : blanks.slice();
    const hasOthers = pickFields(data, plan.table, values);
    const known = context.issues.length;
    for (let index = 0; index < values.length && !context.tooDeep; index++)
      values[index] = plan.fields[index]!.decode(
        values[index],
        context,
        depth + 1,
        before?.[index],
      );
    if (hasOthers) reportOthers(data, plan.table, context);
    return buildRecord(plan, values, context, known, before);
  };
}

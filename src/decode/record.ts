// From data to a record: the one general decoder, which the generated one falls through to.
import { storedValues } from '../construct/copy.js';
import type { Decode } from '../datatype/datatype.js';
import { formEntries, isJsonObject, type ReadForm } from '../datatype/form.js';
import type { DecodeContext } from '../issues/context.js';
import { hasRoom } from '../issues/depth.js';
import { NO_KEY } from '../shape/checks.js';
import type { DataForm } from '../shape/data-form.js';
import { shapeOf, shapeOfClass, type Shape } from '../shape/shape.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { buildRecord } from './build.js';
import { fieldDecoder } from './field.js';
import { fieldsOfRecord, fromRecord, keepSecrets } from './from-record.js';
import { formOf, noValues, objectForm, othersIn } from './keys.js';
import { keepFixedItems, patchPlan } from './patch.js';
import { createPlan, type Plan } from './plan.js';

/** The plan for one form of data. `source` is the shape of a record that is the data. */
export function planFor(target: Class, form: DataForm, source?: Shape): Plan {
  const shape = shapeOfClass(target)!;
  shape.refuseData?.(target);
  const keys = form.keysOf(shape.fields);
  return createPlan(target, form, (checks, index) =>
    fromRecord(fieldDecoder(checks, checks.entry.rest ? NO_KEY : keys[index]!), source),
  );
}

export function recordDecoder(usual: Plan, readForm: ReadForm): Decode {
  const { target, shape } = usual;
  const blanks = noValues(shape);
  /** The first key is the base's class, or else the data's form. The second is the shape of a record given as data. */
  const plans = new WeakMap<Class | DataForm, WeakMap<Shape | DataForm, Plan>>();

  function planOf(form: DataForm, source: Shape | undefined, base: Value | undefined): Plan {
    if (!base && !source && form === usual.form) return usual;
    const actual = base?.constructor as Class | undefined;
    let bySource = plans.get(actual ?? form);
    if (!bySource) plans.set(actual ?? form, (bySource = new WeakMap()));
    let plan = bySource.get(source ?? form);
    if (!plan) {
      plan = actual ? patchPlan(shape, actual, source) : planFor(target, form, source);
      bySource.set(source ?? form, plan);
    }
    return plan;
  }

  /** A form or a record as plain data. */
  function dataIn(input: unknown, context: DecodeContext, depth: number, base: unknown): Dict {
    const entries = formEntries(input);
    if (entries) return readForm(entries, context, depth, base) as Dict;
    return shapeOf(input) ? fieldsOfRecord(input as Value, shape) : (input as Dict);
  }

  return (input, context, depth, given) => {
    if (context.trial) return void context.trial.skipped++;
    const isJson = isJsonObject(input);
    const source = isJson ? undefined : shapeOf(input);
    // At the top, the caller has asked for a new record.
    if (depth && source && input instanceof target) return input;
    const known = context.issues.length;
    const data = isJson ? input : dataIn(input, context, depth, given);
    if (context.issues.length > known) return undefined;
    const form = isJson ? objectForm : formOf(shape, data, context);
    if (!form || !hasRoom(context, depth)) return undefined;
    // A PATCH merges into a record, and keeps its class; an array replaces a tuple.
    const items = Array.isArray(input) ? input : form !== objectForm && data;
    const base = given && !items && given instanceof target ? given : undefined;
    const plan = planOf(form, source, base);
    const before = base && storedValues(plan.shape, base);
    const values = base ? noValues(plan.shape) : blanks.slice();
    const hasOthers = form.pick(data, plan.table, values);
    if (plan.rest !== undefined && (hasOthers || !base))
      values[plan.rest] = othersIn(data, plan.table);
    for (let index = 0; index < values.length && !context.tooDeep; index++)
      values[index] = plan.fields[index]!.decode(
        values[index],
        context,
        depth + 1,
        before?.[index],
      );
    if (hasOthers && plan.rest === undefined) form.reportOthers(data, plan.table, context);
    const record = buildRecord(plan, values, context, known, before);
    if (source) keepSecrets(plan, source, context, known);
    if (record && !base && given instanceof target)
      keepFixedItems(plan, record, given, items as unknown[], context);
    return record;
  };
}

// A tuple's array ends at its last item that is not absent.
import type { Shape } from '../shape/shape.js';

/** Whether a field holds `undefined` when it is read from data that lacks it. */
function readsAsUndefined({ fields, checks }: Shape, index: number): boolean {
  const entry = fields[index]!;
  if (!entry.required) return entry.default === undefined && !entry.factory;
  const absent = !entry.convert && checks?.[index]!.datatype?.whenAbsent?.();
  return !!absent && absent.value === undefined;
}

/** Whether the last item may be absent. It does not run a schema to find out. */
export function mayEndEarly(shape: Shape): boolean {
  const last = shape.fields.length - 1;
  return (
    last >= 0 && (!!shape.checks?.[last]!.datatype?.whenAbsent || readsAsUndefined(shape, last))
  );
}

/** Takes the absent items off the end of the data of the fields that are not hidden. */
export function withoutAbsentTail(shape: Shape, items: unknown[]): unknown[] {
  const { fields } = shape;
  for (let index = fields.length - 1; index >= 0; index--) {
    if (fields[index]!.hidden) continue;
    if (items[items.length - 1] !== undefined || !readsAsUndefined(shape, index)) break;
    items.pop();
  }
  return items;
}

import { className, misuse, quote, sortOf } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Class, Value } from '../value/protocol.js';
import { badKeyword } from './bind.js';
import { MISSING } from './blueprint.js';
import { callerOf } from './caller.js';
import type { Finish } from './claim.js';
import { initialize } from './construct.js';
import { rebuild } from './rebuild.js';
import { withChanges } from './request.js';
import { type Shape, shapeOf } from './shape.js';

/** A record's values, without computing those that are derived. A tuple's class may have another getter for an item. */
export const storedValues = ({ fields, keys }: Shape, record: Value): unknown[] =>
  keys.map((key, at) => (fields[at]!.derive ? undefined : record[key]));

/** Whether a constructor would do more with old values than store them. */
export const hasStepsToSkip = (shape: Shape, before: unknown[] | undefined): boolean =>
  !!(shape.initializer ?? before?.includes(undefined));

/** The supplied `copy` method. */
export function copyRecord(record: Value, changes: unknown = {}): Value {
  const shape = shapeOf(record)!;
  const target = record.constructor as Class;
  if (!isPlain(changes))
    throw misuse(className(target), `copy got ${sortOf(changes)}. Pass a plain object of changes.`);
  const before = storedValues(shape, record);
  const values: unknown[] = before.map(() => MISSING);
  const problems: string[] = [];
  for (const key of Object.keys(changes)) {
    const index = shape.indexes.get(key);
    if (index === undefined || shape.fields[index]!.init === false) {
      if (problems.length < 10) problems.push(badKeyword(shape, key));
    } else if ((values[index] = changes[key]) === undefined) {
      const entry = shape.fields[index]!;
      if (entry.default !== undefined || entry.factory || shape.initializer?.fillsIn(index))
        problems.push(`copy got undefined for ${quote(key)}, which has a default. Leave it out.`);
    }
  }
  if (problems.length) throw misuse(className(target), problems.join(' '));
  // An unchanged field is not converted again, unless the user's constructor replaces it.
  const kept = before.map((value, at) => (values[at] === MISSING ? value : MISSING));
  const finish: Finish = (self, arrived) => initialize(shape, self, arrived, kept);
  const given = withChanges(shape, before, values);
  if (shape.initializer?.isDirect(target)) return finish(new target(shape.blank), given);
  return rebuild(callerOf(target), {
    given,
    isChange: true,
    finish: hasStepsToSkip(shape, before) ? finish : undefined,
  });
}

import { equals } from '../value/equals.js';
import { className, misuse, quote, sortOf } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Class, Value } from '../value/protocol.js';
import { badKeyword } from './bind.js';
import { MISSING, storedValue } from './blueprint.js';
import { callerOf } from './caller.js';
import type { Finish } from './claim.js';
import { initialize } from './construct.js';
import { rebuild } from './rebuild.js';
import { withChanges } from './request.js';
import { type IsPrepared, type Shape, shapeOf } from './shape.js';

/** A record's values, without computing those that are derived. */
export const storedValues = (shape: Shape, record: Value): unknown[] =>
  shape.names.map((_, at) => storedValue(shape, record, at));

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
  const isPrepared: IsPrepared = (index, value) =>
    values[index] === MISSING && equals(before[index], value);
  const finish: Finish = (self, arrived) => initialize(shape, self, arrived, isPrepared);
  const given = withChanges(shape, before, values);
  if (shape.initializer?.isDirect(target)) return finish(new target(shape.blank), given);
  return rebuild(callerOf(target), {
    given,
    changes: true,
    finish: hasStepsToSkip(shape, before) ? finish : undefined,
  });
}

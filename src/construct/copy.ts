import { className, misuse, sortOf } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Class, Value } from '../value/protocol.js';
import { badKeyword } from './bind.js';
import { rebuild } from './rebuild.js';
import { shapeOf, type Shape } from '../shape/shape.js';

/** A record's values, without computing those that are derived. */
export const storedValues = (shape: Shape, record: Value): unknown[] =>
  shape.fields.map((entry) => (entry.derive ? undefined : record[entry.name]));

/** The supplied `copy` method. */
export function copyRecord(record: Value, changes: unknown = {}): Value {
  const shape = shapeOf(record)!;
  const target = record.constructor as Class;
  if (!isPlain(changes)) {
    throw misuse(className(target), `copy got ${sortOf(changes)}. Pass a plain object of changes.`);
  }
  const before = storedValues(shape, record);
  const wanted = [...before];
  const settled = [...before];
  const problems: string[] = [];
  for (const key of Object.keys(changes)) {
    const index = shape.indexes.get(key);
    if (index === undefined || shape.fields[index]!.init === false) {
      if (problems.length < 10) problems.push(badKeyword(shape, key));
    } else {
      wanted[index] = changes[key];
      delete settled[index];
    }
  }
  if (problems.length) throw misuse(className(target), problems.join(' '));
  const kept = shape.fields.map((entry, index) => index in settled && !entry.derive);
  return rebuild(shape, target, wanted, { settled }, before, kept);
}

import { className, misuse, sortOf } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Class, Value } from '../value/protocol.js';
import { badKeyword, type Values } from './bind.js';
import { rebuild } from './rebuild.js';
import { shapeOf, valuesOf } from './shape.js';

/** The supplied `copy` method. */
export function copyRecord(record: Value, changes: unknown = {}): Value {
  const shape = shapeOf(record)!;
  const target = record.constructor as Class;
  if (!isPlain(changes)) {
    throw misuse(className(target), `copy got ${sortOf(changes)}. Pass a plain object of changes.`);
  }
  const before = valuesOf(shape, record);
  const wanted: Values = [...before];
  const settled = (wanted.settled = [...before]);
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
  return rebuild(shape, target, wanted, before);
}

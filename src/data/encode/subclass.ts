// A field may hold a subclass of its type, but has to be able to read what that writes.
import { type Blueprint, jsonKey } from '../../core/class/blueprint.js';
import { className, quote, sortOf } from '../../core/value/errors.js';
import { isObject } from '../../core/value/kind.js';
import { type Class, type Dict, isCustom, type Value } from '../../core/value/protocol.js';
import { typeMisuse } from '../issues/context.js';

export function vetSubclass(type: Class, { fields, storage }: Blueprint, record: Value): void {
  if (typeof record.toJSON !== 'function') return;
  const data: unknown = record.toJSON();
  const rest = fields.find((entry) => entry.rest);
  // What the class's own `toJSON` adds, it writes for its own records too.
  const isShared = isCustom(record.toJSON) && record.toJSON === type.prototype.toJSON;
  const isReadable = ([key, value]: [string, unknown]): boolean => {
    const field = storage.tuple
      ? fields.filter((entry) => !entry.hidden)[+key]
      : fields.find((entry) => jsonKey(entry) === key && !entry.hidden);
    if (field) return field.tag === undefined || field.tag === value;
    const isInRest = !!rest && Object.hasOwn(record[rest.name] as Dict, key);
    return (
      value === undefined ||
      typeof value === 'function' ||
      isInRest ||
      (isShared && !(key in record))
    );
  };
  const [key] = (isObject(data) && Object.entries(data).find((entry) => !isReadable(entry))) || [];
  if (key === undefined) return;
  const [own, declared] = [sortOf(record), className(type)];
  throw typeMisuse(
    `holds an instance of ${own}, whose ${quote(key)} ${declared} could not read. ` +
      `Declare it as oneOf(${declared}, ${own}), or narrow it with fromDict(${declared}, value, { unknown: 'ignore' }).`,
  );
}

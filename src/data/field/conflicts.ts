import { jsonKey, type Blueprint } from '../../core/class/blueprint.js';
import { fieldMisuse, quote } from '../../core/value/errors.js';
import { isGuarded } from '../checks/checks.js';

/** Throws for what even a tag can get wrong: a JSON key that is taken, or a class with no constructor. */
export function refuseUnstorable({ fields, options, label }: Blueprint): void {
  const keys = new Set<string>();
  for (const entry of fields) {
    const field = { label, name: entry.name };
    if (!entry.rest) {
      if (keys.has(jsonKey(entry)))
        throw fieldMisuse(
          field,
          `shares the JSON key ${quote(jsonKey(entry))} with another. Change the alias.`,
        );
      keys.add(jsonKey(entry));
    }
    if (options.initializer === false && (isGuarded(entry) || entry.factory))
      throw fieldMisuse(
        field,
        'has options that need a constructor. Put them on the chain that has one.',
      );
  }
}

/** Throws for field options that mean nothing on this blueprint. */
export function refuseMeaningless(blueprint: Blueprint): void {
  const { fields, options, storage, label } = blueprint;
  const rest = fields.find((entry) => entry.rest);
  for (const entry of fields) {
    const refuse = (problem: string): never => {
      throw fieldMisuse({ label, name: entry.name }, problem);
    };
    if (entry.rest) {
      if (storage.tuple) refuse('cannot be rest in an array, which has no keys. Use FrozenFields.');
      if (entry !== rest) refuse(`is a second rest field, after ${quote(rest!.name)}. Keep one.`);
    }
    if (storage.tuple && entry.lazy) refuse('cannot be lazy in a frozen array. Use FrozenFields.');
    if ((storage.tuple || options.equalsDict) && (entry.compare ?? true) !== true) {
      refuse(
        `cannot set compare: it compares as a plain ${storage.tuple ? 'array' : 'object'}. Use Fields.`,
      );
    }
  }
  refuseUnstorable(blueprint);
}

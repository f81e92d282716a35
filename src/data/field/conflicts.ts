import { jsonKey, type Blueprint } from '../../core/class/blueprint.js';
import { fieldMisuse, quote } from '../../core/value/errors.js';
import { isGuarded } from '../checks/checks.js';

/** Throws for field options that mean nothing on this blueprint. */
export function refuseMeaningless({ fields, options, storage, label }: Blueprint): void {
  const keys = new Set<string>();
  const rest = fields.find((entry) => entry.rest);
  for (const entry of fields) {
    const refuse = (problem: string): never => {
      throw fieldMisuse({ label, name: entry.name }, problem);
    };
    if (entry.rest) {
      if (storage.tuple) refuse('cannot be rest in an array, which has no keys. Use FrozenFields.');
      if (entry !== rest) refuse(`is a second rest field, after ${quote(rest!.name)}. Keep one.`);
    } else if (keys.has(jsonKey(entry))) {
      refuse(`shares the JSON key ${quote(jsonKey(entry))} with another. Change the alias.`);
    } else keys.add(jsonKey(entry));
    if (storage.tuple && entry.lazy) refuse('cannot be lazy in a frozen array. Use FrozenFields.');
    if ((storage.tuple || options.equalsDict) && (entry.compare ?? true) !== true) {
      refuse(
        `cannot set compare: it compares as a plain ${storage.tuple ? 'array' : 'object'}. Use Fields.`,
      );
    }
    if (options.initializer === false && (isGuarded(entry) || entry.factory)) {
      refuse('has options that need a constructor. Put them on the chain that has one.');
    }
  }
}

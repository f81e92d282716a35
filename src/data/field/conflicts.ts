import { type Blueprint, jsonKey } from '../../core/class/blueprint.js';
import { fieldMisuse, quote } from '../../core/value/errors.js';

/** Throws if two fields have one key in JSON. */
export function refuseSharedKeys({ fields, label }: Blueprint): void {
  const keys = new Set<string>();
  for (const entry of fields) {
    if (entry.rest) continue;
    if (keys.has(jsonKey(entry)))
      throw fieldMisuse(
        { label, name: entry.name },
        `shares the JSON key ${quote(jsonKey(entry))} with another. Change the alias.`,
      );
    keys.add(jsonKey(entry));
  }
}

// A default is copied for each record, or else it must not be able to change.
import { mutableKind } from '../value/clone.js';
import { fieldMisuse, sortOf } from '../value/errors.js';
import { builtinKind, isObject, isUnordered, partsOf } from '../value/kind.js';
import { COMPARISON } from '../value/protocol.js';
import type { Blueprint } from './blueprint.js';
import { shapeOf } from './shape.js';

/** The first part of a default that records would share and that can change, as an error names it. */
function sharedMutablePart(root: unknown): string | undefined {
  // A copy ends at whatever is frozen or is a record. All below that is shared.
  const copied = new Set([root]);
  const shared = new Set<unknown>();
  for (const values of [copied, shared]) {
    for (const value of values) {
      if (!isObject(value)) continue;
      const fields = shapeOf(value)?.fields.filter((entry) => !entry.derive && !entry.lazy);
      const isCopied = mutableKind(value);
      const kind = value[COMPARISON]?.kind ?? builtinKind(value) ?? '';
      const isFixed =
        Object.isFrozen(value) ||
        (fields ? fields.every((entry) => entry.readonly) : kind || !value[COMPARISON]);
      if (isCopied ? values === shared : !isFixed) return sortOf(value);
      const parts = fields
        ? fields.map(({ name }) => value[name])
        : kind === 'Array' || isUnordered(kind)
          ? Array.from(partsOf(value, kind)).flat(+(kind !== 'Array'))
          : [];
      for (const part of parts) (isCopied ? copied : shared).add(part);
    }
  }
  return undefined;
}

export function refuseSharedDefaults({ fields, label }: Blueprint): void {
  for (const { name, default: value } of fields) {
    const part = sharedMutablePart(value);
    if (!part) continue;
    throw fieldMisuse(
      { label, name },
      `has a default whose ${part} all records would share and could change. Use a factory.`,
    );
  }
}

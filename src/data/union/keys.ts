// The keys that a record's data may have, as a union sees them.
import { memoize } from '../../core/value/protocol.js';
import { type Checks, checksOf, isRequired } from '../checks/checks.js';
import { isBlank } from '../datatype/coerce.js';
import { type Key, readingOfNull, type RecordType } from '../datatype/datatype.js';
import { usualNotation } from '../decode/notation.js';
import { unknownType } from '../decode/unknown.js';

/** A field that data may have. */
export interface RecordKey {
  readonly key: Key;
  readonly name: string;
  /** Whether a record cannot be read without it. */
  readonly isRequired: boolean;
  readonly tag: unknown;
  /** Whether data is `null` or blank, and the field can make nothing of that. */
  isEmpty(data: unknown, coerce: boolean | undefined): boolean;
}

function isEmptyFor(
  { entry, datatype = unknownType, skips }: Checks,
  data: unknown,
  coerce?: boolean,
): boolean {
  const isNone = data === null ? !entry.convert : !!coerce && isBlank(data) && !datatype.keepsBlank;
  return isNone && !skips(null) && !readingOfNull(datatype);
}

export const keysOf = /* @__PURE__ */ memoize(({ shape }: RecordType): RecordKey[] => {
  const keys = usualNotation(shape).keysOf(shape.fields);
  return checksOf(shape).flatMap((checks, index) => {
    const { name, tag, rest, hidden } = checks.entry;
    const hasKey = !rest && !(shape.storage.tuple && hidden);
    const isEmpty: RecordKey['isEmpty'] = (data, coerce) => isEmptyFor(checks, data, coerce);
    return hasKey ? { key: keys[index]!, name, tag, isRequired: isRequired(checks), isEmpty } : [];
  });
});

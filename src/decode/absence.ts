// Data that stands for no value: a missing key, `null`, or blank text.
import { isBlank } from '../datatype/coerce.js';
import { readingOfNull } from '../datatype/datatype.js';
import { unknownType } from '../datatype/instance.js';
import type { DecodeContext } from '../issues/context.js';
import { MISSING, type Checks } from '../shape/checks.js';

/** What a field's schema gives for a missing key. Behind a converter, it is not asked. */
export const schemaDefault = ({ entry, datatype }: Checks): { value: unknown } | undefined =>
  entry.convert ? undefined : datatype?.whenAbsent?.();

export const isRequired = (checks: Checks): boolean =>
  checks.entry.required && !schemaDefault(checks);

/** Whether a field is `optional`, or has a schema that is. */
export function isOptional(checks: Checks): boolean {
  const absent = checks.entry.required && schemaDefault(checks);
  return checks.skips(undefined) || (!!absent && absent.value === undefined);
}

/** How one field reads data that stands for no value. */
export interface Absence {
  isAbsent(data: unknown, context: DecodeContext): boolean;
  /** Whether absent data is blank, and the field holds `null` for it. */
  isNull(data: unknown): boolean;
  /** What a PATCH stores for data that clears the field; `MISSING` for any other data. */
  cleared(data: unknown, context: DecodeContext): null | undefined | typeof MISSING;
}

/** `isItem` is set for a place in an array, which has to write `null` for an absent value. */
export function absenceOf(checks: Checks, isItem: boolean): Absence {
  const { entry, datatype = unknownType, skips } = checks;
  const takesUndefined = !entry.required || (!entry.convert && !!datatype.whenAbsent);
  const itemIsOptional = isItem && !!entry.optional && !entry.nullable;

  // This is worked out on first use, since a `() => T` may not be ready before.
  let facts: { isOptional: boolean; takesNull: boolean; holdsNull: boolean } | undefined;
  function known(): NonNullable<typeof facts> {
    const reading = skips(null) ? { value: null } : readingOfNull(datatype);
    return (facts = {
      isOptional: isOptional(checks),
      takesNull: !!reading,
      holdsNull: reading?.value === null,
    });
  }

  function nullIsAbsent(): boolean {
    const { isOptional, takesNull } = facts ?? known();
    return isOptional && !takesNull;
  }

  const isBlankFor = (data: unknown, context: DecodeContext): boolean =>
    context.coerce && isBlank(data) && !datatype.keepsBlank;

  return {
    isAbsent(data, context) {
      if (data === undefined) return takesUndefined;
      if (data === null) return itemIsOptional || ((isItem || context.coerce) && nullIsAbsent());
      return data === MISSING || isBlankFor(data, context);
    },
    isNull(data) {
      if (!isBlank(data)) return false;
      return (facts ?? known()).holdsNull && (skips(undefined) || isRequired(checks));
    },
    cleared(data, context) {
      if (data === null) return nullIsAbsent() ? undefined : MISSING;
      // A file input with nothing chosen leaves the old file alone.
      if (typeof data !== 'string' || !isBlankFor(data, context)) return MISSING;
      const { isOptional, holdsNull } = facts ?? known();
      return holdsNull ? null : isOptional ? undefined : MISSING;
    },
  };
}

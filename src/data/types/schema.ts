// A Standard Schema from another library, as a datatype.
import { isPlain } from '../../core/value/kind.js';
import type { Dict } from '../../core/value/protocol.js';
import type { StandardSchema } from '../../static-types/standard-schema.js';
import type { Datatype } from '../datatype/datatype.js';
import { plainForm } from '../form/entries.js';
import {
  adopt,
  asyncMisuse,
  caught,
  type Context,
  type ForeignIssue,
  isAbandoned,
} from '../issues/context.js';
import { fitsDepth } from '../issues/depth.js';
import { describeSchema } from '../json-schema/foreign-schema.js';

export const isSchema = (type: unknown): type is StandardSchema =>
  typeof (type as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';

// Zod answers with a promise both when a check is async and when one throws. Its own `safeParse`
// tells the two apart, and gives what was thrown.
function explainPromise(schema: StandardSchema, value: unknown): Error {
  const { safeParse } = schema as { safeParse?: (value: unknown) => unknown };
  if (typeof safeParse !== 'function') return asyncMisuse('schema, or one that threw');
  try {
    safeParse.call(schema, value);
  } catch (cause) {
    const { message = cause } = Object(cause);
    if (!/\bPromise\b/.test(message)) return new Error(`its schema threw: ${message}`, { cause });
  }
  return asyncMisuse('schema');
}

/** A library has its values beside its message, and among them the input. Valibot's code is its `type`. */
function withOwnCode(issue: ForeignIssue): ForeignIssue {
  const { message, path, cause, type, code = type, params } = issue as ForeignIssue & Dict;
  if (typeof code !== 'string') return { message, path, cause };
  const isParam = ([key, value]: [string, unknown]): boolean =>
    Object(value) !== value &&
    value !== undefined &&
    !/^(message|code|type|input|data|cause)$/.test(key);
  const values = isPlain(params)
    ? params
    : Object.fromEntries(
        Object.entries(issue)
          .filter(isParam)
          .map(([key, value]) => [key, typeof value === 'bigint' ? `${value}` : value]),
      );
  return { message, path, cause, code, params: values };
}

/** What Zod 4, Zod 3 and Valibot show of a schema beyond the standard. */
interface Internals {
  _zod?: { optin?: string };
  _def?: { coerce?: boolean };
  type?: unknown;
}

/**
 * Whether a schema made a value of `undefined` because it has a default, and not because it coerces
 * whatever it gets. The standard does not say, so this asks the libraries that do.
 */
function isDefault({ _zod, _def, type }: Internals, value: unknown): boolean {
  if (value === 'undefined') return _zod?.optin === 'defaulted';
  return _zod ? !!_zod.optin : !_def?.coerce && type !== 'unknown' && type !== 'any';
}

export function schemaType(schema: StandardSchema): Datatype {
  const standard = schema['~standard'];
  function check(value: unknown, context: Context): unknown {
    try {
      const result = standard.validate(value);
      if (isAbandoned(result)) throw explainPromise(schema, value);
      return result.issues ? adopt(context, Array.from(result.issues, withOwnCode)) : result.value;
    } catch (error) {
      return caught(context, error);
    }
  }
  return {
    variant: 'schema',
    expected: 'a value that fits its schema',
    accepts: () => false,
    check,
    decode: (data, context, depth) =>
      fitsDepth(data, context, depth) ? check(data, context) : undefined,
    whenAbsent() {
      const trial: Context = { issues: [] };
      const value = check(undefined, trial);
      const isAllowed = value === undefined || isDefault(schema as Internals, value);
      return isAllowed && !trial.issues.length ? { value } : undefined;
    },
    readForm: plainForm,
    // As `z.coerce.boolean()` does for a checkbox.
    whenUnsent: () => (check(undefined, { issues: [] }) === false ? false : undefined),
    describe: (dialect) => describeSchema(schema, dialect),
  };
}

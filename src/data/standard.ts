// A record class as a Standard Schema.
import { shapeOfClass } from '../core/class/shape.js';
import { className } from '../core/value/errors.js';
import { defineData, supplied, type Class, type Dict } from '../core/value/protocol.js';
import type { Issue } from '../static-types/field-options.js';
import type { JsonSchema, StandardProps, StandardResult } from '../static-types/standard-schema.js';
import { decodeRoot } from './datatype/datatype.js';
import type { Decode, Dialect } from './datatype/jobs.js';
import { readableShapeOf } from './decode/notation.js';
import { decodeUntyped } from './decode/untyped.js';
import { decodeContext, publicIssues, type Context } from './issues/context.js';
import { headerFor } from './json-schema/dialect.js';
import { describeRecord } from './json-schema/record-schema.js';

/** What a Standard Schema's `validate` gives. Routers send it on, so what was thrown stays behind. */
export const resultOf = (value: unknown, { issues }: Context): StandardResult<unknown> =>
  issues.length ? { issues: publicIssues(issues) } : { value };

export const standardFrom = (
  validate: StandardProps<unknown>['validate'],
  describe: (target: string, io: Dialect['io']) => JsonSchema,
): StandardProps<unknown> => ({
  version: 1,
  vendor: 'fieldchain',
  validate,
  jsonSchema: {
    input: (options) => describe(options?.target, 'input'),
    output: (options) => describe(options?.target, 'output'),
  },
});

/** A class with field options brings what reads and describes their types. */
export interface TypedSchema {
  decoderOf(type: Class): Decode;
  describe(type: Class, target: string, io: Dialect['io']): JsonSchema;
}

const typedSchemaOf = (type: Class): TypedSchema | undefined =>
  (shapeOfClass(type) as { typedSchema?: TypedSchema } | undefined)?.typedSchema;

// With no types there is nothing to refer to, so the document needs no definitions.
const describeUntyped: TypedSchema['describe'] = (type, target, io) => ({
  ...headerFor(target),
  ...describeRecord(shapeOfClass(type) ?? readableShapeOf(type), { target, io } as Dialect),
});

/** The `~standard` property of a record class, or of a chain, which it does not seal yet. */
export const standardProps = (type: Class): StandardProps<unknown> =>
  standardFrom(
    (data, options) => {
      if (data instanceof type) return { value: data };
      const context = decodeContext(options?.libraryOptions);
      const decode =
        typedSchemaOf(type)?.decoderOf(type) ?? (() => decodeUntyped(type, data, context));
      return resultOf(decodeRoot(decode, data, context), context);
    },
    (target, io) => (typedSchemaOf(type)?.describe ?? describeUntyped)(type, target, io),
  );

/** Validates as tRPC expects of `assert`: it gives the record, or throws an error with `issues`. */
export const asserter = (type: Class) => (data: unknown) => {
  const { issues, value } = standardProps(type).validate(data) as {
    issues?: Issue[];
    value: unknown;
  };
  if (!issues) return value;
  const [{ path, message }] = issues as [Issue];
  throw Object.assign(new Error([className(type), ...path, message].map(String).join(': ')), {
    issues,
  });
};

// tRPC calls any of these before it looks for `~standard`, and looks for `assert` before them all.
const PARSER_NAMES = ['parseAsync', 'parse', 'validateSync', 'create'];

/** Makes a class, and each of its subclasses, a Standard Schema for its own instances. */
export function withStandardSchema(type: Class): Class {
  Object.defineProperty(type, '~standard', {
    get() {
      return standardProps(this);
    },
    configurable: true,
  });
  if ('assert' in type) return type;
  return Object.defineProperty(type, 'assert', {
    get: supplied(assertIfNeeded),
    set: setAssert,
    configurable: true,
  });
}

function assertIfNeeded(this: Class & Dict): unknown {
  return PARSER_NAMES.some((name) => typeof this[name] === 'function') ? asserter(this) : undefined;
}

function setAssert(this: Class, value: unknown): void {
  defineData(this, 'assert', value);
}

// A record class as a Standard Schema.
import type { Dialect } from '../datatype/dialect.js';
import { decodeRoot } from '../decode/root.js';
import { decodeUntyped } from '../decode/untyped.js';
import { decodeContext, publicIssues, type Context } from '../issues/context.js';
import { defineData } from '../shape/members.js';
import { shapeOfClass } from '../shape/shape.js';
import type { Issue } from '../static-types/field.js';
import type { JsonSchema, StandardProps, StandardResult } from '../static-types/standard-schema.js';
import { className } from '../value/errors.js';
import type { Class, Dict } from '../value/protocol.js';
import { describeUntyped } from './record.js';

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

/** The `~standard` property of a record class, or of a chain, which it does not seal yet. */
export const standardProps = (type: Class): StandardProps<unknown> =>
  standardFrom(
    (data, options) => {
      if (data instanceof type) return { value: data };
      const context = decodeContext(options?.libraryOptions);
      const decode =
        shapeOfClass(type)!.engine?.decoderOf(type) ?? (() => decodeUntyped(type, data, context));
      return resultOf(decodeRoot(decode, data, context), context);
    },
    (target, io) => (shapeOfClass(type)!.engine?.describe ?? describeUntyped)(type, target, io),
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
export function addStandardSchema(type: Class): void {
  Object.defineProperty(type, '~standard', {
    get() {
      return standardProps(this);
    },
    configurable: true,
  });
  if ('assert' in type) return;
  Object.defineProperty(type, 'assert', {
    get: assertIfNeeded,
    set: setAssert,
    configurable: true,
  });
}

/** The getter of a class's `assert`. */
export function assertIfNeeded(this: Class & Dict): unknown {
  return PARSER_NAMES.some((name) => typeof this[name] === 'function') ? asserter(this) : undefined;
}

function setAssert(this: Class, value: unknown): void {
  defineData(this, 'assert', value);
}

// A record class as a Standard Schema.
import { type Shape, shapeOfClass } from '../core/class/shape.js';
import { className, misuse, misuseIn } from '../core/value/errors.js';
import { type Class, defineData, type Dict, supplied } from '../core/value/protocol.js';
import type { StandardProps } from '../static-types/standard-schema.js';

export const standardFrom = (
  validate: StandardProps<unknown>['validate'],
  describe: (io: 'input' | 'output') => StandardProps<unknown>['jsonSchema']['input'],
): StandardProps<unknown> => ({
  version: 1,
  vendor: 'fieldchain',
  validate,
  jsonSchema: { input: describe('input'), output: describe('output') },
});

/** Throws if a class has a field that a validator would read and never check. */
export function requireTypes(type: Class): void {
  const untyped = shapeOfClass(type)?.fields.find((entry) => !entry.type && !entry.derive);
  if (!untyped) return;
  throw misuseIn(
    type,
    untyped.name,
    'has no type, so a validator could not check it. Give it field(T), or field(Unknown).',
  );
}

/** A class with field options brings its validator, so that any other ships without one. */
type ValidatingShape = Shape & { validatorOf?(type: Class): Validator };

export interface Validator extends StandardProps<unknown> {
  /** Validates as tRPC expects: it gives the record, or throws an error with `issues`. */
  assert(data: unknown): unknown;
}

function validatorOf(type: Class): Validator {
  const own = (shapeOfClass(type) as ValidatingShape | undefined)?.validatorOf?.(type);
  if (own) return own;
  requireTypes(type);
  throw misuse(className(type), 'has no field() to check. Use schemaOf.');
}

/** The `~standard` property of a record class, or of a chain, which it does not seal yet. */
export const standardProps = (type: Class): StandardProps<unknown> =>
  standardFrom(
    (data, options) => validatorOf(type).validate(data, options),
    (io) => (options) => validatorOf(type).jsonSchema[io](options),
  );

/** For tRPC. */
export const asserter = (type: Class) => (data: unknown) => validatorOf(type).assert(data);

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

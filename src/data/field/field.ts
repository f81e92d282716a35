import { type Entry, PLUGIN } from '../../core/class/blueprint.js';
import { refuseExtra } from '../../core/value/argument-checks.js';
import { misuse, quote, sortOf, suggest } from '../../core/value/errors.js';
import { isPlain } from '../../core/value/kind.js';
import type { Dict } from '../../core/value/protocol.js';
import type { MergingPlugin } from '../../family/mix/joined-fields.js';
import type { FieldFunction } from '../../static-types/field-function.js';
import { boundsOf, hasBounds } from '../checks/bounds.js';
import { isValidator } from '../checks/callbacks.js';
import { hasLaterMember } from '../datatype/datatype.js';
import { datatypeOf, isType } from '../types/datatype-of.js';
import { checkedFeatures } from './checked-features.js';

type Expectation = [description: string, accepts: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const ANYTHING: Expectation = ['', () => true];
const FUNCTION: Expectation = ['a function', isFunction];
const FLAG: Expectation = ['true or false', (value) => typeof value === 'boolean'];
const TEXT: Expectation = ['a string', (value) => typeof value === 'string'];
const FLAG_OR_FUNCTION: Expectation = [
  'false or a function',
  (value) => typeof value === 'boolean' || isFunction(value),
];

const OPTIONS: Record<string, Expectation> = {
  default: ANYTHING,
  factory: FUNCTION,
  lazy: FLAG,
  convert: ['a function or a list of them', (value) => [value].flat().every(isFunction)],
  type: ['a class, a type such as Integer, [T], () => T or a Standard Schema', isType],
  nullable: FLAG,
  validate: [
    'a function, a RegExp, a { message: predicate } table or a list (a schema goes in type)',
    isValidator,
  ],
  min: ANYTHING,
  max: ANYTHING,
  optional: FLAG,
  derive: FUNCTION,
  readonly: FLAG,
  onSet: FUNCTION,
  kwOnly: FLAG,
  init: FLAG,
  compare: FLAG_OR_FUNCTION,
  repr: FLAG_OR_FUNCTION,
  hidden: FLAG,
  alias: TEXT,
  rest: FLAG,
  doc: TEXT,
  metadata: ANYTHING,
};

/** For an option, those that it cannot stand beside. A derived field is never given or stored. */
const CONFLICTS = {
  derive: 'default factory lazy convert validate min max onSet kwOnly init readonly',
  optional: 'default factory',
  factory: 'default',
};

function restProblem(options: Dict): string | false {
  const type = !!options.type && datatypeOf(options.type);
  return type && type.variant === 'dict'
    ? type.restProblem(options)
    : "'rest' needs a dictionary. Write field(dictOf(Unknown), { rest: true }).";
}

function boundsProblem(options: Dict): string | false {
  const datatype = options.type ? datatypeOf(options.type) : undefined;
  const bounds = !(datatype && hasLaterMember(datatype)) && boundsOf(options, datatype);
  return typeof bounds === 'string' && bounds;
}

function contradictionIn(options: Dict, required: boolean): string | false {
  for (const [one, others] of Object.entries(CONFLICTS)) {
    const other = options[one] && others.split(' ').find((key) => key in options);
    if (other) return `'${one}' and '${other}' conflict. Keep one.`;
  }
  return (
    (!!options.rest && restProblem(options)) ||
    (hasBounds(options) && boundsProblem(options)) ||
    (!!options.lazy && !options.factory && "'lazy' needs a 'factory'. Add one.") ||
    (options.init === false &&
      ((required &&
        "'init: false' leaves the field without a value. Add a 'default' or a 'factory'.") ||
        (!!options.kwOnly && "'kwOnly' and 'init: false' conflict. Keep one."))) ||
    (options.default === null &&
      options.nullable === false &&
      "a null 'default' needs 'nullable'. Remove 'nullable: false'.") ||
    (!!options.hidden && !!options.repr && "a 'hidden' field is never printed. Remove 'repr'.")
  );
}

/** `field`, typed for use inside the library. */
export function checkOptions(given: unknown): Omit<Entry, 'name'> {
  if (!isPlain(given)) {
    throw misuse(
      'field',
      `got ${sortOf(given)}. Pass a type or options, as in field(String) or field({ default: 1 }).`,
    );
  }
  const options: Dict = {};
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(OPTIONS, key)) {
      throw misuse('field', `unknown option ${quote(key)}. ${suggest(key, Object.keys(OPTIONS))}`);
    }
    // An undefined `type` is usually a class from a circular import, so it is not passed over.
    if (value === undefined && key !== 'default' && key !== 'type') continue;
    const [description, accepts] = OPTIONS[key]!;
    if (!accepts(value))
      throw misuse('field', `'${key}' must be ${description}; got ${sortOf(value)}.`);
    options[key] = value;
  }
  const hasValue = 'default' in options || options.factory || options.optional || options.derive;
  if (options.rest && !hasValue) options.default = {};
  const required = !hasValue && !options.rest;
  const contradiction = contradictionIn(options, required);
  if (contradiction) throw misuse('field', contradiction);
  if (options.default === null) options.nullable = true;
  if (options.derive) options.init = false;
  return Object.freeze({ required, default: undefined, ...options, [PLUGIN]: plugin });
}

export const plugin: MergingPlugin = { featuresOf: checkedFeatures, checkOptions };

function withType(type: unknown, options: unknown = {}): Dict {
  if (!isPlain(options))
    throw misuse(
      'field',
      `got ${sortOf(options)} after the type. Pass options, as in field(Number, { default: 1 }).`,
    );
  if ('type' in options) throw misuse('field', "got a type twice. Remove the 'type' option.");
  return { type, ...options };
}

/**
 * Gives a field its type and its options: a default, checks, and how it compares, prints and appears
 * in JSON. Use it in a `Struct`, or in place of a default in a chain. You can leave out either argument.
 * @example
 * class House extends Fields
 *   .name(field(String))
 *   .floors(field(Integer, { default: 1, validate: { 'must be positive': (n) => n > 0 } })) {}
 */
export const field = ((first: unknown, options?: unknown, ...extra: unknown[]): unknown => {
  if (!isType(first) && (isPlain(first) || !isPlain(options))) return checkOptions(first);
  refuseExtra('field', extra);
  return checkOptions(withType(first, options));
}) as FieldFunction;

import { isType } from '../data/datatype-of.js';
import { ENGINE, type Entry } from '../field/entry.js';
import { isValidator } from '../field/validators.js';
import type { FieldFunction } from '../typing/field.js';
import { misuse, quote, sortOf, suggest } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';
import { engine } from './engine.js';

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
  type: ['a class, [T], () => T or a Standard Schema', isType],
  nullable: FLAG,
  validate: [
    'a function, a RegExp, a { message: predicate } table or a list (a schema goes in type)',
    isValidator,
  ],
  readonly: FLAG,
  onSet: FUNCTION,
  kwOnly: FLAG,
  init: FLAG,
  compare: FLAG_OR_FUNCTION,
  repr: FLAG_OR_FUNCTION,
  hidden: FLAG,
  alias: TEXT,
  doc: TEXT,
  metadata: ANYTHING,
};

function contradictionIn(options: Dict, required: boolean): string | false {
  return (
    ('default' in options && !!options.factory && "'default' and 'factory' conflict. Keep one.") ||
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
    throw misuse('field', `got ${sortOf(given)}. Pass options, as in field({ default: 1 }).`);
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
  const required = !('default' in options || options.factory);
  const contradiction = contradictionIn(options, required);
  if (contradiction) throw misuse('field', contradiction);
  if (options.default === null) options.nullable = true;
  return Object.freeze({ required, default: undefined, ...options, [ENGINE]: engine });
}

/**
 * Options for the last field of a chain: a factory, conversion, checks, and how it compares,
 * prints and appears in JSON.
 * @example
 * class House extends Fields
 *   .name(field({ type: String }))
 *   .floors(field({ default: 1, validate: { 'must be positive': (n) => n > 0 } })) {}
 */
export const field = checkOptions as unknown as FieldFunction;

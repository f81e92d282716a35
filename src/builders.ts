// The builders. Here, in sealers.ts and in parents.ts, `core` and `family` meet `data`: each class and
// each link that they make becomes a Standard Schema.
import { createLink } from './core/chain/link.js';
import { staticBehind } from './core/chain/probes.js';
import type { Recipe, Seal } from './core/chain/seal.js';
import { labelOf } from './core/class/blueprint.js';
import { sealFrozenClass, sealPlainClass } from './core/class/class-sealer.js';
import { misuse, sortOf } from './core/value/errors.js';
import { isPlain } from './core/value/kind.js';
import type { Class } from './core/value/protocol.js';
import { asserter, standardProps, withStandardSchema } from './data/standard.js';
import { classSealer, regexSealer, slotsSealer, tupleSealer } from './sealers.js';
import type { Builder } from './static-types/chain.js';
import type { Factory, SealerOptions } from './static-types/sealer.js';
import type { Plain } from './static-types/slot.js';

const createBuilder = (sealer: Seal, options: SealerOptions, more?: Partial<Recipe>): unknown =>
  createLink({ sealer, options, standardProps, asserter, ...more }).face;

const checked =
  (sealer: Seal): Seal =>
  (fields, options) => {
    const sealed: unknown = sealer(fields, options);
    if (typeof sealed === 'function' && sealed.prototype) return sealed as Class;
    throw misuse(
      labelOf(options, fields),
      `its sealer returned ${sortOf(sealed)}. Return a class.`,
    );
  };

/**
 * Makes a builder like `Fields` from a sealer: a function that gets the `fieldsOf` entries and
 * these options, and returns a class.
 * @example
 * const Options = factory(classSealer, { kwOnly: true });
 * class Retry extends Options.attempts(3).delay(100) {}
 */
export const factory = ((sealer: Seal, options: SealerOptions = {}): unknown => {
  if (typeof sealer !== 'function' || !isPlain(options)) {
    throw misuse(
      'factory',
      `got ${sortOf(sealer)} and ${sortOf(options)}. Pass a sealer, then its options.`,
    );
  }
  return createBuilder(checked(sealer), Object.freeze({ ...options }), { staticBehind });
}) as Factory;

/**
 * Starts a mutable record with a constructor, equality, order, hash and a readable repr.
 * @example
 * class Pizza extends Fields.name.size('large') {}
 * String(new Pizza('Pepperoni')); // Pizza(name='Pepperoni', size='large')
 */
export const Fields: Builder<Plain> = /* @__PURE__ */ createBuilder(
  (fields) => withStandardSchema(sealPlainClass(fields)),
  {},
) as Builder<Plain>;

/**
 * Starts a frozen array with a getter for each field.
 * @example
 * class Pair extends Tuple.a.b {}
 * const [a, b] = new Pair(1, 2);
 */
export const Tuple: Builder<Plain | 'tuple'> = /* @__PURE__ */ factory(tupleSealer, {
  name: 'Tuple',
});

/**
 * Starts a frozen record.
 * @example
 * class Money extends FrozenFields.amount.currency {}
 */
export const FrozenFields: Builder<Plain | 'frozen'> = /* @__PURE__ */ createBuilder(
  (fields, options) => withStandardSchema(sealFrozenClass(fields, options)),
  { name: 'FrozenFields', frozen: true },
) as Builder<Plain | 'frozen'>;

/**
 * Starts a sealed record, which takes no other properties than those in `static slots`.
 * @example
 * class Page extends SlotsFields.url {
 *   static slots = ['cache'];
 * }
 */
export const SlotsFields: Builder<Plain> = /* @__PURE__ */ factory(slotsSealer, {
  name: 'SlotsFields',
});

/**
 * Starts a class with the constructor alone.
 * @example
 * class Service extends BareFields.database.logger {}
 */
export const BareFields: Builder<'init'> = /* @__PURE__ */ factory(classSealer, {
  name: 'BareFields',
  comparable: false,
  printable: false,
});

/**
 * Starts a record with `asDict` and `asTuple` getters.
 * @example
 * new ConvertibleFields.x.y(1, 2).asDict; // { x: 1, y: 2 }
 */
export const ConvertibleFields: Builder<Plain | 'convert'> = /* @__PURE__ */ factory(classSealer, {
  name: 'ConvertibleFields',
  convertible: true,
});

/**
 * Starts a record whose fields `mix` joins with those of other parents.
 * @example
 * class Named extends InheritableFields.name {}
 * class Aged extends InheritableFields.age {}
 * class Person extends mix(Named, Aged) {}
 */
export const InheritableFields: Builder<Plain> = /* @__PURE__ */ factory(classSealer, {
  name: 'InheritableFields',
  inheritable: true,
});

/**
 * Starts a mixin with only equality, order and hash, over the named fields.
 * @example
 * class User extends mix(BareFields.id.name, ComparableMixin.id) {}
 */
export const ComparableMixin: Builder<'compare'> = /* @__PURE__ */ factory(classSealer, {
  name: 'ComparableMixin',
  initializer: false,
  printable: false,
});

/**
 * Starts a mixin with only printing, over the named fields.
 * @example
 * class User extends mix(BareFields.name.password, PrintableMixin.name) {}
 */
export const PrintableMixin: Builder<'print'> = /* @__PURE__ */ factory(classSealer, {
  name: 'PrintableMixin',
  initializer: false,
  comparable: false,
});

/**
 * Starts a mixin with only the `asDict` and `asTuple` getters, over the named fields.
 * @example
 * class User extends mix(BareFields.id.name, ConvertibleMixin.id.name) {}
 */
export const ConvertibleMixin: Builder<'convert'> = /* @__PURE__ */ factory(classSealer, {
  name: 'ConvertibleMixin',
  initializer: false,
  comparable: false,
  printable: false,
  convertible: true,
});

/**
 * Starts a mixin that throws a `ValidationError` unless the start of each field matches its pattern.
 * @example
 * class Country extends mix(Fields.code, RegexValidate.code(/[A-Z]{2}$/)) {}
 */
export const RegexValidate = /* @__PURE__ */ factory(regexSealer, {
  name: 'RegexValidate',
}) as unknown as Builder<'init' | 'pattern'>;

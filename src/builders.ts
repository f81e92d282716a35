import { createBuilder, factory } from './chain/factory.js';
import { classSealer, plainSealer } from './sealers/class-sealer.js';
import { regexSealer } from './sealers/regex-sealer.js';
import { slotsSealer } from './sealers/slots-sealer.js';
import { tupleSealer } from './sealers/tuple-sealer.js';
import type { Builder } from './static-types/chain.js';
import type { Plain } from './static-types/slot.js';

/**
 * Starts a mutable record with a constructor, equality, order, hash and a readable form.
 * @example
 * class Pizza extends Fields.name.size('large') {}
 * String(new Pizza('Pepperoni')); // Pizza(name='Pepperoni', size='large')
 */
export const Fields: Builder<Plain> = /* @__PURE__ */ createBuilder(
  plainSealer,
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
export const FrozenFields: Builder<Plain | 'frozen'> = /* @__PURE__ */ factory(classSealer, {
  name: 'FrozenFields',
  frozen: true,
});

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

// What a link answers for the names that declare no field.
import { PLUGIN } from '../class/blueprint.js';
import { callOrApply, superCall } from '../class/es5.js';
import { type Class, INSPECT, type Value } from '../value/protocol.js';
import { keyText, repr } from '../value/repr.js';
import { chainMisuse, entriesOf, isReserved, LINK, type LinkState, seal, stateOf } from './seal.js';

function describe(link: LinkState): string {
  const { name = 'Fields', publicOnly } = link.recipe.options;
  const parts = entriesOf(link).map((entry) => {
    const access =
      keyText(entry.name) === entry.name ? `.${entry.name}` : `[${keyText(entry.name)}]`;
    if (entry[PLUGIN]) return `${access}(field(...))`;
    if (entry.required) return access;
    return `${access}(${publicOnly && entry.name[0] === '_' ? '...' : repr(entry.default)})`;
  });
  return name + parts.join('');
}

// Unlike `Function`, it cannot be extended by mistake in `class extends Fields.a.constructor`.
const Chain = (): void => {};

const notAField = (link: LinkState, key: string): TypeError =>
  chainMisuse(link, `'${key}' cannot be a field. Rename it.`);

/** A link's method by a name that may have been meant as a field. It refuses to act as a link. */
function method(link: LinkState, key: string, run: (...args: never[]) => unknown): unknown {
  return new Proxy(function () {}, {
    apply: (_, __, args) => run(...(args as never[])),
    get(target, name) {
      if (
        name === 'prototype' ||
        (typeof name === 'string' && !(name in target) && !isReserved(name))
      )
        throw notAField(link, key);
      return Reflect.get(target, name);
    },
  });
}

/** `Recipe.staticBehind`. `super.from(items)` in a static method has taken the name for a field. */
export function staticBehind({ previous, entry }: LinkState, self: Value): (() => unknown) | false {
  const sealed = previous?.sealed;
  const isSubclass =
    sealed && Object.hasOwn(Object(self), 'prototype') && self.prototype instanceof sealed;
  return !!isSubclass && Reflect.get(sealed, entry!.name);
}

function callAs(link: LinkState, key: string, self: Value, args: unknown[]): unknown {
  if (link.sealed && self instanceof link.sealed) return superCall(link.sealed, self, args);
  const inherited = link.recipe.staticBehind?.(link, self);
  if (inherited) return Reflect.apply(inherited, self, args);
  // Such a call looks like a field with a default, and would otherwise vanish from the chain.
  if (!args.length && !stateOf(self)) throw notAField(link, key);
  return Reflect.apply(link.face, self, args);
}

function bindLink(link: LinkState, self: unknown, ...args: unknown[]): unknown {
  // To tRPC any function with an `assert` is a schema, and it asks for `chain.assert.bind(chain)`.
  if (link.entry?.name === 'assert' && self === link.previous!.face)
    return link.recipe.asserter(self as Class);
  return Reflect.apply(Function.prototype.bind, link.face, [self, ...args]);
}

export function probe(link: LinkState, key: string | symbol): unknown {
  switch (key) {
    case LINK:
      return link;
    case 'prototype':
      return seal(link).prototype;
    case 'constructor':
      return Chain;
    case '~standard':
      return link.recipe.standardProps(link.face);
    case Symbol.hasInstance:
      return (value: unknown) => value instanceof seal(link);
    case Symbol.toPrimitive:
    case INSPECT:
      return () => describe(link);
    case 'toString':
      return method(link, key, () => describe(link));
    case 'valueOf':
      return method(link, key, () => link.face);
    case 'bind':
      return method(link, key, (self: unknown, ...args) => bindLink(link, self, ...args));
    case 'call':
    case 'apply':
      return method(
        link,
        key,
        callOrApply(key, (_, self, args) => callAs(link, key, self, args)),
      );
  }
  return undefined;
}

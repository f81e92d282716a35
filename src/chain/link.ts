import { standardProps } from '../data/standard.js';
import { ENGINE, isFieldOptions, type Entry } from '../field/entry.js';
import { callOrApply, superCall } from '../record/es5.js';
import { keywordsIn } from '../record/kw.js';
import { quote } from '../value/errors.js';
import { INSPECT, type Class, type Dict, type Value } from '../value/protocol.js';
import { repr } from '../value/repr.js';
import { isReserved } from './names.js';
import { reparent } from './reparent.js';
import {
  chainMisuse,
  entriesOf,
  LINK,
  seal,
  stateOf,
  type LinkState,
  type Recipe,
} from './state.js';
import { remember } from './weak-cache.js';

type Target = Class & { state: LinkState };

function describe(this: unknown): string {
  const link = stateOf(this) ?? (this as Target).state;
  const { name = 'Fields', publicOnly } = link.recipe.options;
  const parts = entriesOf(link).map((entry) => {
    const access = /^[\p{IDS}$_][\p{IDC}$]*$/u.test(entry.name)
      ? `.${entry.name}`
      : `[${quote(entry.name)}]`;
    if (entry[ENGINE]) return `${access}(field(...))`;
    if (entry.required) return access;
    return `${access}(${publicOnly && entry.name[0] === '_' ? '...' : repr(entry.default)})`;
  });
  return name + parts.join('');
}

function child(link: LinkState, name: string): LinkState {
  const children = (link.children ??= new Map());
  return (link.recent =
    children.get(name)?.deref() ??
    remember(
      children,
      name,
      createLink(link.recipe, link, { name, required: true, default: undefined }),
    ));
}

function call(link: LinkState, args: unknown[]): unknown {
  const { entry } = link;
  const [first] = args;
  if (!args.length) return link.proxy;
  if (!entry)
    throw chainMisuse(link, 'has no field to take a default. Name one first, as in .size(1).');
  if (args.length === 1 && !link.configured && !keywordsIn(first)) {
    const options = isFieldOptions(first) ? first : { required: false, default: first };
    return createLink(link.recipe, link.previous, { name: entry.name, ...options }, true).proxy;
  }
  if (isFieldOptions(first)) {
    throw chainMisuse(
      link,
      `field ${quote(entry.name)} takes one field() and nothing else. Merge them.`,
    );
  }
  return new (seal(link))(...args);
}

function callAs(link: LinkState, key: string, self: Value, args: unknown[]): unknown {
  if (link.sealed && self instanceof link.sealed) return superCall(link.sealed, self, args);
  // It reads like a field with a default, and would otherwise vanish from the chain.
  if (!args.length && !stateOf(self))
    throw chainMisuse(link, `'${key}' cannot be a field. Rename it.`);
  return call(link, args);
}

// Unlike `Function`, it cannot be extended by mistake in `class extends Fields.a.constructor`.
const Chain = (): void => {};

function probe(link: LinkState, key: string | symbol): unknown {
  switch (key) {
    case LINK:
      return link;
    case 'prototype':
      return seal(link).prototype;
    case 'constructor':
      return Chain;
    case '~standard':
      return standardProps(link.proxy);
    case Symbol.hasInstance:
      return (value: unknown) => value instanceof seal(link);
    case 'toString':
    case Symbol.toPrimitive:
    case INSPECT:
      return describe;
    case 'call':
    case 'apply':
      return callOrApply(key, (_, self, args) => callAs(link, key, self, args));
    default:
      return key === 'bind' || key === 'valueOf' ? (Chain as unknown as Dict)[key] : undefined;
  }
}

// Until its first instance, a subclass has the Proxy as its parent. Lookups that pass through on
// its behalf have another receiver, and go to the sealed class as if that were the parent already.
const traps: ProxyHandler<Target> = {
  get({ state: link }, key, receiver) {
    if (receiver !== link.proxy && link.sealed) return Reflect.get(link.sealed, key, receiver);
    if (link.recent?.entry!.name === key) return link.recent.proxy;
    return typeof key === 'string' && !isReserved(key) ? child(link, key).proxy : probe(link, key);
  },
  set: ({ state: link }, key, value, receiver) =>
    receiver !== link.proxy && Reflect.set(link.sealed ?? {}, key, value, receiver),
  has: ({ state: link }, key) => key in (link.sealed ?? Chain),
  getPrototypeOf: ({ state: link }) => link.sealed ?? Function.prototype,
  apply: ({ state: link }, _self, args) => call(link, args),
  construct({ state: link }, args, target) {
    const sealed = seal(link);
    if (target === link.proxy) return new sealed(...args);
    reparent(target, link.proxy, sealed);
    return Reflect.construct(sealed, args, target);
  },
  ownKeys: () => [],
  getOwnPropertyDescriptor: () => undefined,
  defineProperty: () => false,
  deleteProperty: () => false,
  setPrototypeOf: () => false,
  preventExtensions: () => false,
};

function blank(): void {}

/** Makes a link. Without a field, it is a builder. */
export function createLink(
  recipe: Recipe,
  previous?: LinkState,
  entry?: Entry,
  configured = false,
): LinkState {
  // A bound function can be called and constructed, and has no fixed property for a trap to respect.
  const target = blank.bind(null) as unknown as Target & Dict;
  target.state = {
    recipe,
    previous,
    entry,
    configured,
    proxy: new Proxy(target, traps),
    sealed: undefined,
    children: undefined,
    recent: undefined,
  };
  // `console.log` looks behind a Proxy for its hook.
  target[INSPECT] = describe;
  return target.state;
}

// A link is an ordinary function with no properties, so that V8 can inline a call to it. Its prototype
// holds the getters for hot names, and behind that stands the Proxy that answers for any name.
import { keywordsIn } from '../class/bind.js';
import { type Entry, isFieldOptions, PLUGIN } from '../class/blueprint.js';
import { quote } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import { type Class, defineMember, type Dict } from '../value/protocol.js';
import { probe } from './probes.js';
import { chainMisuse, isReserved, type LinkState, type Recipe, seal } from './seal.js';
import { noteUse, remember, reparent } from './warm-up.js';

function child(link: LinkState, name: string): Class {
  const children = (link.children ??= new Map());
  const next: LinkState =
    children.get(name)?.deref() ??
    remember(
      children,
      name,
      createLink(link.recipe, link, { name, required: true, default: undefined }),
    );
  noteUse(link, next);
  return next.face;
}

// A Map takes -0 for 0.
const NEGATIVE_ZERO = {};

/** The link whose last field has this default or these options. A primitive gives the same each time. */
function configure(link: LinkState, given: unknown): Class {
  const create = (): LinkState => {
    const options = isFieldOptions(given) ? given : { required: false, default: given };
    return createLink(link.recipe, link.previous, { name: link.entry!.name, ...options }, link);
  };
  if (Object(given) === given) return create().face;
  const defaults = (link.defaults ??= new Map());
  const key = Object.is(given, -0) ? NEGATIVE_ZERO : given;
  return (link.recent = defaults.get(key)?.deref() ?? remember(defaults, key, create())).face;
}

function call(link: LinkState, ...args: unknown[]): unknown {
  const { entry } = link;
  const [first] = args;
  if (!args.length) return link.face;
  if (!entry)
    throw chainMisuse(link, 'has no field to take a default. Name one first, as in .size(1).');
  if (args.length === 1 && !link.configures && !keywordsIn(first)) return configure(link, first);
  if (isFieldOptions(first))
    throw chainMisuse(
      link,
      `field ${quote(entry.name)} takes one field() and nothing else. Merge them.`,
    );
  return new (seal(link))(...args);
}

function constructAs(link: LinkState, target: Class, ...args: unknown[]): unknown {
  const sealed = seal(link);
  reparent(target, link, sealed);
  return Reflect.construct(sealed, args, target);
}

// Every link is this function, bound to its state. The first branches are those of a hot loop.
function enter(link: LinkState, ...args: unknown[]): unknown {
  const target = new.target as unknown;
  if (target)
    return target === enter
      ? new (link.sealed ?? seal(link))(...args)
      : constructAs(link, target as Class, ...args);
  const first = args[0];
  if (args.length === 1 && link.recent && Object.is(link.recent.entry!.default, first))
    return link.recent.face;
  const isRecord = args.length > (link.configures ? 0 : 1) && !(isObject(first) && first[PLUGIN]);
  return isRecord && link.sealed ? new link.sealed(...args) : call(link, ...args);
}

// Until its first instance, a subclass has the link as its parent. Lookups that pass through on its
// behalf have another receiver, and go to the sealed class as if that were the parent already.
const traps: ProxyHandler<{ link: LinkState }> = {
  get({ link }, key, receiver) {
    // With a Proxy among its prototypes, V8 would call a function '[object Object]'.
    if (key === Symbol.toStringTag) return link.sealed?.[key as never] ?? 'Function';
    if (receiver !== link.face && link.sealed) return Reflect.get(link.sealed, key, receiver);
    return typeof key === 'string' && !isReserved(key) ? child(link, key) : probe(link, key);
  },
  set: ({ link }, key, value, receiver) =>
    receiver !== link.face && Reflect.set(link.sealed ?? {}, key, value, receiver),
  has: ({ link }, key) => key === '~standard' || key in (link.sealed ?? Function.prototype),
  getPrototypeOf: ({ link }) => link.sealed ?? Function.prototype,
  ownKeys: () => [],
};

/** Makes a link. Without a field, it is a builder. */
export function createLink(
  recipe: Recipe,
  previous?: LinkState,
  entry?: Entry,
  configures?: LinkState,
): LinkState {
  const link: LinkState = {
    recipe,
    previous,
    entry,
    configures,
    face: undefined as unknown as Class,
    children: undefined,
    defaults: undefined,
    recent: undefined,
    uses: 0,
    lease: 1,
    subclasses: 0,
  };
  // Compiled to ES5, `new.target` becomes `this instanceof enter`, which has to hold for a subclass too.
  if (!previous)
    defineMember(enter, Symbol.hasInstance, (self: unknown) => self && self !== globalThis);
  // A bound function can be called and constructed, and has no `prototype` of its own.
  const face = enter.bind(null, link) as unknown as Class & Dict;
  Reflect.deleteProperty(face, 'name');
  Reflect.deleteProperty(face, 'length');
  Object.setPrototypeOf(face, Object.create(new Proxy({ link }, traps)));
  link.face = Object.preventExtensions(face);
  return link;
}

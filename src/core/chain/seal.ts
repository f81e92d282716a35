// What a link has collected, and how that becomes a class.
import type { SealerOptions } from '../../static-types/sealer.js';
import { labelOf, type Entry } from '../class/blueprint.js';
import { misuse, quote } from '../value/errors.js';
import type { Class, Dict, Value } from '../value/protocol.js';

/** On a link and on the class that it sealed: the link's `LinkState`. */
export const LINK = Symbol.for('fieldchain.link');

export type Seal = (fields: readonly Entry[], options: SealerOptions) => Class;

/** What all links of one builder share. */
export interface Recipe {
  sealer: Seal;
  options: SealerOptions;
  /** What a link answers to a library that takes it for a schema: its `~standard`, and its `assert`. */
  standardProps: (type: Class) => unknown;
  asserter: (type: Class) => unknown;
  /** Set where the sealed class may have statics: the one that a link's `call` stands for. */
  staticBehind?: (link: LinkState, self: Value) => (() => unknown) | false;
}

/** A cache that does not keep its values alive. */
export type WeakCache<T extends object> = Map<unknown, { deref(): T | undefined }>;

/** One link: the last field, and the link that holds those before it. */
export interface LinkState {
  readonly recipe: Recipe;
  readonly previous: LinkState | undefined;
  readonly entry: Entry | undefined;
  /** Once the last field has had its default or its options: the link that had neither. */
  readonly configures: LinkState | undefined;
  /** The function that users hold. */
  face: Class;
  /** The links that follow, by name; and this field with a default, by that default. */
  children: WeakCache<LinkState> | undefined;
  defaults: WeakCache<LinkState> | undefined;
  /** The link that was asked for last in `defaults`, which spares a hot loop the weak lookup. */
  recent: LinkState | undefined;
  /** How often it was asked for by name since it last had a getter, and how long the next lasts. */
  uses: number;
  lease: number;
  /** How many classes that extend it have had an instance. */
  subclasses: number;
  /** Added once and never changed, which lets V8 take it for a constant. */
  sealed?: Class;
}

/** The state of a link, or of the link that a class descends from. */
export const stateOf = (value: unknown): LinkState | undefined =>
  (value as Dict | undefined)?.[LINK] as LinkState | undefined;

/** The fields that a link has collected, in order. */
export function entriesOf(link: LinkState): readonly Entry[] {
  const entries: Entry[] = [];
  for (let at = link; at.entry; at = at.previous!) entries.push(Object.freeze(at.entry));
  return Object.freeze(entries.reverse());
}

/** The error for a chain that is written wrongly. */
export const chainMisuse = (link: LinkState, problem: string): TypeError =>
  misuse(labelOf(link.recipe.options, entriesOf(link)), problem);

/** V8 gives a function a layout that it can optimise for only once that has served as a prototype. */
export function useAsPrototype(type: object): void {
  // One `for...in` makes `super()` fast again, as tests/package/engine.test.ts checks. The `delete`
  // removes nothing, but without it bundlers drop the loop.
  const child = Object.create(type);
  for (const key in child) delete child[key];
}

/** The link's class, made on first use. */
export function seal(link: LinkState): Class {
  if (link.sealed) return link.sealed;
  const entries = entriesOf(link);
  const names = entries.map((entry) => entry.name);
  if (!names.length) throw chainMisuse(link, 'has no fields. Name at least one, as in .name.size.');
  names.forEach((_, index) => {
    const problem = nameProblem(names, index);
    if (problem) throw chainMisuse(link, problem);
  });
  const { sealer, options } = link.recipe;
  const sealed = sealer(entries, options);
  // While an instance lives, so must its link: the same names have to give the same class.
  Reflect.defineProperty(sealed, LINK, { value: link, configurable: true });
  // An inline tuple has this class after `new`, and `super()` reads its parent.
  useAsPrototype(sealed);
  return (link.sealed = sealed);
}

const MAX_FIELDS = 1000;

// What JavaScript itself, loggers, test runners and frameworks look for on anything they are handed.
const RESERVED =
  /^(then|constructor|prototype|toString|toJSON|valueOf|call|apply|bind|\$\$typeof|asymmetricMatch|_isMockFunction|__esModule|~standard|__.+__|__v_.+|@@.+)$/;

/** Whether reading this name from a link never declares a field. */
export const isReserved = (name: string): boolean => RESERVED.test(name);

/** Says what is wrong with the name at `index` of a chain, and how to fix it. */
export function nameProblem(names: readonly string[], index: number): string | undefined {
  const name = names[index]!;
  const problem =
    index >= MAX_FIELDS
      ? 'is past the limit of 1,000 fields. Split the record.'
      : names.indexOf(name) < index
        ? 'is declared twice. Remove one.'
        : isReserved(name) || /^(equals|compare|hashCode)$/.test(name)
          ? 'has a name that other code calls by protocol. Rename it.'
          : // An engine moves such keys to the front, out of the chain's order.
            /^(0|[1-9]\d*)$/.test(name) && +name < 2 ** 32 - 1 && 'is an array index. Rename it.';
  return problem ? `field ${quote(name)} ${problem}` : undefined;
}

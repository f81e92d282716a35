import type { KeyLike } from '../../static-types/instance.js';
import { subclassCopier } from './clone.js';
import { misuse, sortOf } from './errors.js';
import { KeyIndex } from './key-index.js';
import { isObject } from './kind.js';
import { type Class, COMPARISON, type Comparison } from './protocol.js';

/** What ECMAScript's set operations take: a Set, a Map, or anything with these three members. */
interface SetLike<T> {
  readonly size: number;
  has(member: T): boolean;
  keys(): Iterator<T>;
}

/** One side of a set operation, matched by value. */
export interface Operand<T> extends Iterable<T> {
  readonly size: number;
  has(member: unknown): boolean;
}

let comparison: Comparison | undefined;

/** On a ValueSet: the method that gives it as its own side of a set operation. */
export const OWN_SIDE = /* @__PURE__ */ Symbol();

/** Jest diffs a copy that is no real Set or Map, but has what the original's getters gave. */
export const ITERATE = /* @__PURE__ */ Symbol();

export function operand<T>(other: SetLike<T>): Operand<T> {
  const size = Object(other) === other ? Math.trunc(+other.size) : NaN;
  if (size < 0) throw new RangeError('ValueSet: got a set of negative size. Pass a Set.');
  const { has, keys } = Object(other);
  if (size !== size || typeof has !== 'function' || typeof keys !== 'function')
    throw misuse('ValueSet', `got ${sortOf(other)}. Pass a Set, as in new Set(items).`);
  const members = { [Symbol.iterator]: (): Iterator<T> => keys.call(other) };
  // A native Set finds an object by identity only, so its members are listed, once, if that fails.
  const mayList = size < Infinity && !(COMPARISON in other);
  let listed: ValueSet<unknown> | undefined;
  return {
    ...members,
    size,
    has: (member) =>
      !!has.call(other, member) ||
      (mayList && isObject(member) && (listed ??= new ValueSet(members)).has(member)),
  };
}

const bySize = (ours: Operand<unknown>, theirs: Operand<unknown>): [typeof ours, typeof ours] =>
  ours.size <= theirs.size ? [ours, theirs] : [theirs, ours];

function every<T>(members: Iterable<T>, test: (member: T) => boolean): boolean {
  for (const member of members) if (!test(member)) return false;
  return true;
}

/**
 * A Set whose members are matched by `equals` and `hash`. Do not change a member while it is stored.
 * @example
 * new ValueSet([new Point(1, 2), new Point(1, 2)]).size; // 1
 */
export class ValueSet<T> extends Set<T> {
  /** @internal */
  static displayName = 'ValueSet';

  #index = new KeyIndex<T, never>();

  constructor(members?: Iterable<T> | null) {
    super();
    for (const member of members ?? []) this.add(member);
  }

  /** @internal */
  get [COMPARISON](): Comparison {
    return (comparison ??= { kind: 'Set', copy: subclassCopier(ValueSet as unknown as Class) });
  }

  /** @internal */
  get [ITERATE](): () => SetIterator<T> {
    return () => super.values();
  }

  /** @internal */
  override values(): SetIterator<T> {
    return this[ITERATE]();
  }

  // The compiler infers from the last signature, so that one names the key's type alone.
  override has(member: KeyLike<T>): boolean;
  override has(member: T): boolean;
  override has(member: KeyLike<T>): boolean {
    return this.#index.find(member) >= 0;
  }

  override add(member: T): this {
    return super.add(this.#index.keys[this.#index.ensure(member)]!);
  }

  override delete(member: KeyLike<T>): boolean;
  override delete(member: T): boolean;
  override delete(member: KeyLike<T>): boolean {
    const place = this.#index.find(member);
    return place >= 0 && super.delete(this.#index.remove(place));
  }

  override clear(): void {
    this.#index = new KeyIndex();
    super.clear();
  }

  // The native set operations match by identity, and Node 20 has none. Like them, these walk the
  // smaller side, which decides the order of an intersection.

  /** @internal As in a native Set, the operations call nothing that a subclass may have overridden. */
  [OWN_SIDE](): Operand<T> {
    return {
      size: super.size,
      has: (member) => this.#index.find(member) >= 0,
      [Symbol.iterator]: this[ITERATE],
    };
  }

  union<U>(other: SetLike<U>): ValueSet<T | U> {
    const [ours, theirs] = [this[OWN_SIDE](), operand(other)];
    return new ValueSet<T | U>([...ours, ...theirs]);
  }

  intersection<U>(other: SetLike<U>): ValueSet<T & U> {
    const [smaller, larger] = bySize(this[OWN_SIDE](), operand(other));
    return new ValueSet([...smaller].filter(larger.has) as (T & U)[]);
  }

  difference(other: SetLike<unknown>): ValueSet<T> {
    const [ours, theirs] = [this[OWN_SIDE](), operand(other)];
    if (ours.size <= theirs.size)
      return new ValueSet([...ours].filter((member) => !theirs.has(member)));
    const rest = new ValueSet<T>(ours);
    for (const member of theirs) rest.delete(member as T);
    return rest;
  }

  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U> {
    const [ours, theirs] = [this[OWN_SIDE](), operand(other)];
    const result = new ValueSet<T | U>(ours);
    for (const member of theirs) {
      if (ours.has(member)) result.delete(member);
      else result.add(member);
    }
    return result;
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    const [ours, theirs] = [this[OWN_SIDE](), operand(other)];
    return ours.size <= theirs.size && every(ours, theirs.has);
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    const [ours, theirs] = [this[OWN_SIDE](), operand(other)];
    // A larger native Set may still be a subset: it can hold two equal records.
    return theirs.size < Infinity && every(theirs, ours.has);
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    const [smaller, larger] = bySize(this[OWN_SIDE](), operand(other));
    return every(smaller, (member) => !larger.has(member));
  }
}

import { KeyIndex } from './key-index.js';
import { COMPARISON, type Comparison } from './protocol.js';

/** A Set, a Map, or anything else that lists its keys. */
interface Keyed<T> {
  keys(): Iterator<T>;
}

// The other side is matched by value too, even if it is a native Set.
const byValue = <T>(other: Keyed<T>): ValueSet<T> =>
  other instanceof ValueSet ? other : new ValueSet({ [Symbol.iterator]: () => other.keys() });

function select<T>(set: ValueSet<T>, other: Keyed<unknown>, shared: boolean): ValueSet<T> {
  const theirs = byValue(other);
  return new ValueSet([...set].filter((member) => theirs.has(member) === shared));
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
    return { kind: 'Set' };
  }

  override has(member: T): boolean {
    return this.#index.find(member) >= 0;
  }

  override add(member: T): this {
    return super.add(this.#index.keys[this.#index.ensure(member)]!);
  }

  override delete(member: T): boolean {
    const place = this.#index.find(member);
    return place >= 0 && super.delete(this.#index.remove(place));
  }

  override clear(): void {
    this.#index = new KeyIndex();
    super.clear();
  }

  // The native set operations match by identity, and Node 20 has none.

  union<U>(other: Keyed<U>): ValueSet<T | U> {
    return new ValueSet<T | U>([...this, ...byValue(other)]);
  }

  intersection<U>(other: Keyed<U>): ValueSet<T & U> {
    return select(this, other, true) as ValueSet<T & U>;
  }

  difference(other: Keyed<unknown>): ValueSet<T> {
    return select(this, other, false);
  }

  symmetricDifference<U>(other: Keyed<U>): ValueSet<T | U> {
    return this.difference(other).union(byValue(other).difference(this));
  }

  isSubsetOf(other: Keyed<unknown>): boolean {
    return !this.difference(other).size;
  }

  isSupersetOf(other: Keyed<unknown>): boolean {
    return byValue(other).isSubsetOf(this);
  }

  isDisjointFrom(other: Keyed<unknown>): boolean {
    return !this.intersection(other).size;
  }
}

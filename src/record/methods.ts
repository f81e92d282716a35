import type { Entry } from '../shape/entry.js';
import { order } from '../value/compare.js';
import { equalFields } from '../value/equals.js';
import { notANumber } from '../value/errors.js';
import { hashFields } from '../value/hash.js';
import type { Comparison, Dict, Value } from '../value/protocol.js';
import { printRecord } from '../value/repr.js';
import { copyRecord } from '../construct/copy.js';
import type { Shape } from '../shape/shape.js';

/**
 * The methods of equality, order and hash. Each finds the fields through `this`, so
 * `super.equals(other)` in a parent's override still covers the fields of a child.
 */
export const comparable: Dict & ThisType<Value> = {
  equals(other: unknown): boolean {
    return equalFields(this, other);
  },
  compare(other: unknown): number {
    return order(this, other, true);
  },
  hashCode(): number {
    return hashFields(this);
  },
  lt(other: unknown): boolean {
    return this.compare!(other) < 0;
  },
  le(other: unknown): boolean {
    return this.compare!(other) <= 0;
  },
  gt(other: unknown): boolean {
    return this.compare!(other) > 0;
  },
  ge(other: unknown): boolean {
    return this.compare!(other) >= 0;
  },
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw notANumber(this);
  },
};

/** The method of printing. */
export const printable: Dict & ThisType<Value> = {
  toString(): string {
    return printRecord(this);
  },
};

export const copyable: Dict & ThisType<Value> = {
  copy(changes?: unknown): Value {
    return copyRecord(this, changes);
  },
};

/** What of a record counts for equality, order and hash. */
export function comparisonOf({ storage, options }: Shape, fields: readonly Entry[]): Comparison {
  const counted = fields.filter((entry) => entry.compare !== false);
  return {
    kind: storage.tuple ? 'Array' : options.equalsDict ? 'Object' : undefined,
    names: counted.map((entry) => entry.name),
    values: (record) =>
      counted.map(({ name, compare: key, nullable, optional }) =>
        typeof key === 'function' &&
        !(nullable && record[name] === null) &&
        !(optional && record[name] === undefined)
          ? key(record[name])
          : record[name],
      ),
  };
}

import { order } from '../value/compare.js';
import { equalFields } from '../value/equals.js';
import { notANumber } from '../value/errors.js';
import { hashFields } from '../value/hash.js';
import { isObject } from '../value/kind.js';
import { type Comparison, type Dict, INSPECT, isSupplied, type Value } from '../value/protocol.js';
import { inspectRecord, printRecord } from '../value/repr.js';
import type { Blueprint } from './blueprint.js';
import { copyRecord } from './copy.js';
import type { Features } from './shape.js';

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
  [Symbol.toPrimitive](hint: string): unknown {
    if (hint !== 'string' && !isSupplied(this.valueOf)) {
      const own = this.valueOf();
      if (!isObject(own)) return own;
    }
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

export const allMethods = (): Dict => ({
  ...comparable,
  ...printable,
  ...copyable,
  [INSPECT]: inspectRecord,
});

/** The features of a class with no options. */
export function plainFeatures(blueprint: Blueprint, memo?: Comparison['memo']): Features {
  // The blueprint's own list is frozen, and so slow to read.
  const fields = [...blueprint.fields];
  return {
    behaviour: {
      methods: allMethods(),
      comparison: {
        names: blueprint.names,
        memo,
        values: (record) => fields.map(({ name }) => record[name]),
      },
      compared: fields,
      printing: { fields: () => fields },
    },
  };
}

import { fastMethods } from '../compile/fast.js';
import { jsonOf } from '../data/write.js';
import type { Entry } from '../field/entry.js';
import { order } from '../value/compare.js';
import { equalFields } from '../value/equals.js';
import { className, misuse } from '../value/errors.js';
import { hashFields } from '../value/hash.js';
import { inspectRecord } from '../value/inspect.js';
import {
  COMPARISON,
  INSPECT,
  PRINTING,
  type Comparison,
  type Dict,
  type Value,
} from '../value/protocol.js';
import { printRecord } from '../value/repr.js';
import { toDict, toTuple } from './convert.js';
import { copyRecord } from './copy.js';
import { defineMember, supply } from './members.js';
import { SHAPE, shapeOf, type Shape } from './shape.js';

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
    throw misuse(
      className(this.constructor),
      'is not a number. For < <= > >= use lt, le, gt or ge.',
    );
  },
};

/** The method of printing. */
export const printable: Dict & ThisType<Value> = {
  toString(): string {
    return printRecord(this);
  },
};

const copyable: Dict & ThisType<Value> = {
  copy(changes?: unknown): Value {
    return copyRecord(this, changes);
  },
};

function toJSON(this: Value, key?: string): unknown {
  return jsonOf(this, key);
}

function comparisonOf({ storage, options }: Shape, fields: readonly Entry[]): Comparison {
  const counted = fields.filter((entry) => entry.compare !== false);
  return {
    kind: storage.tuple ? 'Array' : options.equalsDict ? 'Object' : undefined,
    names: counted.map((entry) => entry.name),
    values: (record) =>
      counted.map(({ name, compare: key, nullable }) =>
        typeof key === 'function' && !(nullable && record[name] === null)
          ? key(record[name])
          : record[name],
      ),
  };
}

/**
 * Makes a prototype that of a record of `shape`. `yields` tells which of the supplied methods give
 * way to one that the prototype has already.
 */
export function addMethods(
  prototype: Value,
  shape: Shape,
  yields: (key: PropertyKey) => boolean,
): void {
  const { fields, options, storage } = shape;
  const { compared = fields, printed = fields } = shape.coverage;
  const compares = options.comparable !== false;
  const prints = options.printable !== false;
  const comparison = compares ? comparisonOf(shape, compared) : undefined;
  const methods: Dict = {
    toJSON,
    ...(compares && comparable),
    ...(prints && printable),
    ...((compares || prints) && options.initializer !== false && copyable),
    ...((prints || fields.some((entry) => entry.hidden)) && { [INSPECT]: inspectRecord }),
  };
  const fast = fastMethods(shape, comparison, compared);
  for (const key of Reflect.ownKeys(methods)) {
    if (!yields(key)) supply(prototype, key, fast?.[key] ?? methods[key]);
  }
  if (options.convertible) {
    for (const [key, convert] of Object.entries({ asDict: toDict, asTuple: toTuple })) {
      if (yields(key) || shape.indexes.has(key)) continue;
      Object.defineProperty(prototype, key, {
        get() {
          return convert(this, undefined, shapeOf(this)!.coverage.converted);
        },
        configurable: true,
      });
    }
  }
  const shown = printed.filter((entry) => !entry.hidden && entry.repr !== false);
  defineMember(prototype, SHAPE, shape);
  defineMember(prototype, COMPARISON, comparison);
  defineMember(prototype, PRINTING, { curly: options.curly, fields: () => shown });
  // Lets Immer's `produce` draft a record instead of changing it in place.
  defineMember(prototype, Symbol.for('immer-draftable'), true);
  storage.decorate?.(prototype, fields, shape.label);
}

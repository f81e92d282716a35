// Records of different classes order by their tags.
import { type Shape, shapeOf } from '../../core/class/shape.js';
import { compare } from '../../core/value/compare.js';
import { COMPARISON, isCustom, memoize, type Value } from '../../core/value/protocol.js';

/** A class's tags in the order of their names. A union may have tags of two types, so each value follows its type. */
const tagsOf = /* @__PURE__ */ memoize(({ fields }: Shape) => {
  const tags = fields
    .filter(({ tag }) => tag !== undefined)
    .sort((one, other) => compare(one.name, other.name));
  return {
    names: JSON.stringify(tags.map(({ name }) => name)),
    values: tags.flatMap(({ tag }) => [typeof tag, tag]),
  };
});

/** The order of two classes; `false` if their tags have different names. */
const orderOfShapes = /* @__PURE__ */ memoize((shape: Shape) =>
  memoize((other: Shape) => {
    const [mine, theirs] = [tagsOf(shape), tagsOf(other)];
    return mine.names === theirs.names && compare(mine.values, theirs.values);
  }),
);

/** `Comparison.orderByTags`. */
export function orderByTags(a: Value, b: Value): number {
  const other = b[COMPARISON]?.orderByTags && !Array.isArray(a) && !Array.isArray(b) && shapeOf(b);
  const order = !!other && orderOfShapes(shapeOf(a)!)(other);
  // The order has to be the same from both sides.
  return order !== false && isCustom(b.compare) && !isCustom(a.compare)
    ? -Math.sign(b.compare!(a))
    : +order;
}

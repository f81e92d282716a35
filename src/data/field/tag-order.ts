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

/** `Comparison.orderByTags`. */
export function orderByTags(a: Value, b: Value): number {
  const other = b[COMPARISON]?.orderByTags && shapeOf(b);
  if (!other || Array.isArray(a) || Array.isArray(b)) return 0;
  const [mine, theirs] = [tagsOf(shapeOf(a)!), tagsOf(other)];
  if (mine.names !== theirs.names) return 0;
  // The order has to be the same from both sides.
  return isCustom(b.compare) && !isCustom(a.compare)
    ? -b.compare!(a)
    : compare(mine.values, theirs.values);
}

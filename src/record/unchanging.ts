import { pathText } from '../issues/validation-error.js';
import { shapeOf } from '../shape/shape.js';
import { className, misuse, sortOf } from '../value/errors.js';
import { hasOwnEquality } from '../value/foreign.js';
import { isObject, isPlain, keysOf, kindOf, temporalTag } from '../value/kind.js';
import { COMPARISON, isSupplied, type Value } from '../value/protocol.js';

interface Path {
  key: PropertyKey;
  parent: Path | undefined;
  hidden: boolean | undefined;
}

function keysAlong(path: Path | undefined): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (; path; path = path.parent) keys.push(path.key);
  return keys.reverse();
}

/** The keys of an object that affect its equality; `undefined` if that equality could change. */
function fixedKeysOf(value: Value): readonly PropertyKey[] | undefined {
  const names = value[COMPARISON]?.names;
  // An override of `equals` may look at any field.
  if (names)
    return Object.isFrozen(value)
      ? isSupplied(value.equals)
        ? names
        : shapeOf(value)!.names
      : undefined;
  const kind = kindOf(value);
  // What goes by identity cannot come to equal anything else.
  if (!kind && !hasOwnEquality(value)) return [];
  if (
    temporalTag(value) ||
    /^(RegExp|Number|String|Boolean|BigInt|Symbol)$/.test(typeof kind === 'string' ? kind : '')
  )
    return [];
  const hasHiddenState = typeof kind === 'string' && kind !== 'Array' && kind !== 'Object';
  if (hasHiddenState || !Object.isFrozen(value)) return undefined;
  return Array.isArray(value) ? [...value.keys()] : keysOf(value);
}

/** Throws, with the path, if anything that a record's equality rests on could change. */
export function requireUnchanging(record: Value): void {
  const paths = new Map<Value, Path | undefined>([[record, undefined]]);
  for (const [value, path] of paths) {
    const keys = fixedKeysOf(value);
    if (!keys) {
      const place = path ? `the ${sortOf(value)} at ${pathText(keysAlong(path))}` : 'it';
      const fix = shapeOf(value)
        ? 'Use FrozenFields or Tuple.'
        : Array.isArray(value) || isPlain(value)
          ? 'Freeze it, or use a tuple.'
          : 'Store a primitive in its place.';
      throw misuse(
        className(record.constructor),
        `cannot be interned, since ${place} could change. ${fix}`,
      );
    }
    const { fields, indexes } = shapeOf(value) ?? {};
    for (const key of keys) {
      const item = value[key];
      const hidden = fields?.[indexes!.get(key as string)!]?.hidden;
      // A path ends at a hidden field, whose keys are part of its value.
      if (isObject(item) && !paths.has(item))
        paths.set(item, path?.hidden ? path : { key, parent: path, hidden });
    }
  }
}

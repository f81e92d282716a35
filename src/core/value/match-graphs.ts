// Equality for graphs in which a Set's members cannot be paired off one by one, because each leads back
// to the others. All objects of a kind start in one group. A group splits wherever its members' parts
// are in different groups, and what stays together to the end is equal.
import { misuse } from './errors.js';
import { isEqualByAsking } from './foreign.js';
import { hash } from './hash.js';
import { isObject, isUnordered, kindOf, partsOf } from './kind.js';
import type { Value } from './protocol.js';

/** How many parts may be looked at: this many, and `LOOKS_EACH` for each value. */
const MAX_LOOKS = 1_000_000;
const LOOKS_EACH = 100;

interface Vertex {
  group: number;
  /** The objects that have it as a part. */
  readonly holders: Vertex[];
  parts?: Vertex[];
  isUnordered?: boolean;
}

/** Whether the two sides of every pair are equal. */
export function matchGraphs(pairs: [object, object][]): boolean {
  const vertices = new Map<unknown, Vertex>();
  const vertexOf = (value: unknown): Vertex =>
    vertices.get(value) ?? vertices.set(value, { group: 0, holders: [] }).get(value)!;
  const roots = pairs.map((pair) => pair.map(vertexOf));

  /** The size of each group. */
  const sizes: number[] = [];
  /** The first value of each kind; and by hash, the first of each group of objects that have none. */
  const founders = new Map<unknown, Value[]>();
  let unsettled = new Set<Vertex>();
  for (const [value, vertex] of vertices) {
    let founder: Value | undefined;
    if (isObject(value)) {
      const kind = kindOf(value);
      const key = kind ?? hash(value);
      const known = founders.get(key) ?? founders.set(key, []).get(key)!;
      founder = known.find((other) => kind ?? isEqualByAsking(other, value));
      if (!founder) known.push(value);
      if (kind) {
        vertex.isUnordered = isUnordered(kind);
        vertex.parts = Array.from(partsOf(value, kind), vertexOf);
        for (const part of vertex.parts) part.holders.push(vertex);
        unsettled.add(vertex);
      }
    }
    vertex.group = founder ? vertexOf(founder).group : sizes.push(0) - 1;
    sizes[vertex.group]!++;
  }

  // Each round looks only at the holders of what has changed its group.
  for (let looks = MAX_LOOKS + LOOKS_EACH * vertices.size; unsettled.size;) {
    const alike = new Map<string, Vertex[]>();
    for (const vertex of unsettled) {
      const groups = vertex.parts!.map((part) => part.group);
      const key = `${vertex.group} ${vertex.isUnordered ? groups.sort() : groups}`;
      if (!alike.get(key)?.push(vertex)) alike.set(key, [vertex]);
      looks -= groups.length;
    }
    if (looks < 0)
      throw misuse(
        'equals',
        'cannot match Sets or Maps with so many cycles. Compare their members by an id.',
      );
    unsettled = new Set();
    // The largest come last, and so may stay where they are.
    for (const members of [...alike.values()].sort((a, b) => a.length - b.length)) {
      const { group } = members[0]!;
      if (members.length === sizes[group]) continue;
      sizes[group]! -= members.length;
      const fresh = sizes.push(members.length) - 1;
      for (const member of members) {
        member.group = fresh;
        for (const holder of member.holders) unsettled.add(holder);
      }
    }
  }
  return roots.every(([a, b]) => a!.group === b!.group);
}

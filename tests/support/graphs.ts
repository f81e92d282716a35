import { Fields } from 'fieldchain';

export class Node extends Fields.value.left(null).right(null) {}

/** A linked list whose far end holds `last`. */
export function list(length, last = 0) {
  let node = new Node(last);
  for (let index = 1; index < length; index++) node = new Node(1, node);
  return node;
}

/** A cycle through the given values. */
export function ring(...values) {
  const nodes = values.map((value) => new Node(value));
  nodes.forEach((node, index) => (node.left = nodes[(index + 1) % nodes.length]));
  return nodes[0];
}

/** Few objects, but 2 ** depth paths to the one that holds `last`. */
export function doubling(depth, last = 0) {
  let node = new Node(last);
  for (let level = 0; level < depth; level++) node = new Node(1, node, node);
  return node;
}

import { createHash } from 'node:crypto';
import type { Name } from './find-chains.js';

/** The chains that start with the same names. */
export interface Branch {
  /** The last of those names, in each place where it is written. */
  places: Name[];
  /** A short text that no other branch has, and that stays when other chains change. */
  id: string;
  next: Map<string, Branch>;
  /** The chains that end here. */
  chains: Name[][];
}

export const digestOf = (text: string): string =>
  createHash('sha1').update(text).digest('hex').slice(0, 10);

const encode = (name: string): string => name.replaceAll('%', '%25').replaceAll('.', '%2E');

/** The sorted keys of `Chains` for some chains. */
export const pathsOf = (chains: Name[][]): string[] =>
  [...new Set(chains.map((names) => names.map(({ text }) => encode(text)).join('.')))].sort();

const branch = (id: string): Branch => ({ places: [], id, next: new Map(), chains: [] });

export function treeOf(chains: Name[][]): Branch {
  const root = branch('');
  const ids = new Set<string>();

  // Two texts can have one digest: a name may start with another branch's id, or hold half a character.
  function freeId(text: string): string {
    const id = digestOf(text);
    if (ids.has(id)) return freeId(id);
    ids.add(id);
    return id;
  }

  for (const names of chains) {
    let node = root;
    for (const name of names) {
      if (!node.next.has(name.text)) node.next.set(name.text, branch(freeId(node.id + name.text)));
      node = node.next.get(name.text)!;
      node.places.push(name);
    }
    node.chains.push(names);
  }
  return root;
}

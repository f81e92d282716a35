import { equals } from './equals.js';
import { mixIn, SEED } from './hash-mixing.js';
import { hash } from './hash.js';

const FEWEST_CELLS = 16;

// A typed array takes half the memory, but a microsecond or more to make.
const zeros = (length: number): Int32Array | number[] =>
  length > 1024 ? new Int32Array(length) : new Array<number>(length).fill(0);

// A user's `hashCode` may vary in a few bits only. Any engine stores 30 bits without a box.
const codeOf = (key: unknown): number => mixIn(SEED, hash(key)) & 0x3fffffff;

/**
 * Finds a stored key by `hash` and `equals`. The native Map or Set beside it keeps the order.
 * @example
 * const index = new KeyIndex();
 * index.keys[index.ensure([1, 2])]; // [1, 2]
 */
export class KeyIndex<K, V> {
  /** The first of all equal keys to be stored. These three lists have one place for each. */
  readonly keys: K[] = [];
  readonly values: (V | undefined)[] = [];
  #codes = zeros(FEWEST_CELLS / 4);
  #count = 0;

  // Linear probing, at most half full. A slot is two cells: a code, and its place plus one.
  #cells = zeros(FEWEST_CELLS);

  /** The key's place, or -1. */
  find(key: unknown, code = codeOf(key)): number {
    const cells = this.#cells;
    const mask = cells.length - 2;
    for (let slot = code & mask; cells[slot + 1]; slot = (slot + 2) & mask) {
      const place = cells[slot + 1]! - 1;
      if (cells[slot] === code && equals(this.keys[place], key)) return place;
    }
    return -1;
  }

  /** The key's place, which is a new one if it had none. */
  ensure(key: K): number {
    const code = codeOf(key);
    let place = this.find(key, code);
    if (place < 0) {
      place = this.#count;
      // Small tables grow fourfold, since making them costs more than filling them.
      if (place === this.#codes.length) this.#resize(this.#cells.length * (place < 1024 ? 4 : 2));
      this.#count++;
      this.keys[place] = key;
      this.#codes[place] = code;
      this.#point(code, -1, place);
    }
    return place;
  }

  /** Takes out the key at a place, and returns it. The last key moves there. */
  remove(place: number): K {
    const key = this.keys[place]!;
    const codes = this.#codes;
    const last = --this.#count;
    this.#closeGap(this.#point(codes[place]!, place, -1));
    if (place < last) this.#point(codes[last]!, last, place);
    codes[place] = codes[last]!;
    for (const list of [this.keys, this.values] as unknown[][]) {
      list[place] = list[last];
      list[last] = undefined;
    }
    const { length } = this.#cells;
    if (length > FEWEST_CELLS && last * 16 < length) this.#resize(length / 2);
    return key;
  }

  // Makes the slot that points to one place point to another; -1 stands for an empty slot.
  #point(code: number, from: number, to: number): number {
    const cells = this.#cells;
    const mask = cells.length - 2;
    let slot = code & mask;
    while (cells[slot + 1] !== from + 1) slot = (slot + 2) & mask;
    cells[slot] = code;
    cells[slot + 1] = to + 1;
    return slot;
  }

  // A search stops at an empty slot, so each later key whose search passes the gap moves into it.
  #closeGap(gap: number): void {
    const cells = this.#cells;
    const mask = cells.length - 2;
    for (let slot = (gap + 2) & mask; cells[slot + 1]; slot = (slot + 2) & mask) {
      if (((slot - (cells[slot]! & mask)) & mask) < ((slot - gap) & mask)) continue;
      cells[gap] = cells[slot]!;
      cells[gap + 1] = cells[slot + 1]!;
      cells[(gap = slot) + 1] = 0;
    }
  }

  #resize(length: number): void {
    const old = this.#cells;
    const codes = this.#codes;
    this.#cells = zeros(length);
    this.#codes = zeros(length / 4);
    for (let place = 0; place < this.#count; place++) this.#codes[place] = codes[place]!;
    // Left to grow by themselves, the lists would go through twice as much memory.
    this.keys.length = this.values.length = length / 4;
    // In the order of the slots, which is kind to the processor's cache.
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1]) this.#point(old[slot]!, -1, old[slot + 1]! - 1);
    }
  }
}

const HASH_STATE = Symbol.for('fieldchain.hash');

/** Makes `Math.random`, and so the hash of a library that is loaded next, follow from a seed. */
export function useSeed(seed) {
  let state = seed;
  Math.random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  // While this stays configurable, a later copy of the library can be given another seed.
  Object.defineProperty(globalThis, HASH_STATE, { value: undefined, configurable: true });
}

/** A new copy of the library, whose hash has this seed. */
export function loadSeeded(seed) {
  const usual = Object.getOwnPropertyDescriptor(globalThis, HASH_STATE);
  let library;
  useSeed(seed);
  jest.isolateModules(() => void (library = jest.requireActual('fieldchain')));
  Object.defineProperty(globalThis, HASH_STATE, usual);
  return library;
}

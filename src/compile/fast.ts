// The fast paths. Each gives the general code's answer or calls it, and is `undefined` for a class
// that it does not suit. `fieldchain/csp` is built with loops.ts in place of this file.
export { fastCheckedStore } from './generated/checked-store.js';
export { fastConstructor } from './generated/constructor.js';
export { fastChildConstructor, fastTupleConstructor } from './generated/derived.js';
export { fastDecoder } from './generated/decoder.js';
export { fastEncoder } from './generated/encoder.js';
export { fastMethods } from './generated/lazy-methods.js';

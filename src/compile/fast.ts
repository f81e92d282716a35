// The fast paths. `fieldchain/csp` is built with loops.ts in place of this file.
export { fastConstructor } from './generated/constructor.js';
export { fastMethods } from './generated/methods.js';

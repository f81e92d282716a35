// The fast paths. Each gives the general code's answer or calls it, and is `undefined` for a class
// that it does not suit. `fieldchain/csp` is built with loops.ts in place of this file.
export {
  fastAssign,
  fastBlankConstructor,
  fastChildConstructor,
  fastClaimingConstructor,
} from './child-constructor.js';
export { generateConstructor as fastConstructor } from './constructor.js';
export { fastSubclassEquals } from './generated-methods.js';
export { fastMethods } from './stand-ins.js';
export { fastTupleConstructor } from './tuple-constructor.js';

/** Other folders test this before they call a generator of theirs, so the `csp` build drops those too. */
export const GENERATES_CODE = true;

// The bundle has its modules in this order, and compresses best with each layer together.
export { repr } from './core/value/repr.js';
export { equals } from './core/value/equals.js';
export { ValueMap } from './core/value/value-map.js';
export { hash } from './core/value/hash.js';
export { compare } from './core/value/compare.js';
export { intern } from './core/class/intern.js';
export { kw } from './core/class/bind.js';
export { ValueSet } from './core/value/value-set.js';

export { deepCopy } from './family/deep-copy.js';
export { Namespace } from './family/namespace.js';
export { assignFields } from './family/autoclass.js';
export { asDict, asTuple, fieldsOf, isRecord } from './family/introspect.js';

export * from './parents.js';
export { classSealer, makeInit, slotsSealer, tupleSealer } from './sealers.js';
export * from './builders.js';

export { field } from './data/field/field.js';
export * from './data/reading.js';
export { Struct } from './data/field/struct.js';
export { tag } from './data/field/tag.js';
export { ValidationError } from './data/issues/validation-error.js';
export * from './data/public-types.js';

export type {
  CodecSides,
  DictSides,
  MapSides,
  OneOfSides,
  SetSides,
} from './data/composed-types.js';
export type * from './static-types/public.js';

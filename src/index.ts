export {
  BareFields,
  ComparableMixin,
  ConvertibleFields,
  ConvertibleMixin,
  Fields,
  FrozenFields,
  InheritableFields,
  PrintableMixin,
  RegexValidate,
  SlotsFields,
  Tuple,
} from './builders.js';
export { factory } from './chain/factory.js';
export { assignFields, autoclass } from './compose/autoclass.js';
export { extend } from './compose/extend.js';
export { mix } from './compose/mix.js';
export { Struct } from './compose/struct.js';
export { field } from './api/field.js';
export { ValidationError } from './issues/validation-error.js';
export { tag } from './api/tag.js';
export { fromDict } from './api/from-dict.js';
export { jsonSchemaOf, schemaOf } from './api/schema-of.js';
export {
  BigInteger,
  Bytes,
  codec,
  dictOf,
  Integer,
  mapOf,
  oneOf,
  setOf,
  Unknown,
} from './api/types.js';
export { intern } from './record/intern.js';
export { fieldsOf } from './chain/fields-of.js';
export { asDict, asTuple, isRecord } from './record/introspect.js';
export { Namespace } from './record/namespace.js';
export { classSealer } from './sealers/class-sealer.js';
export { kw } from './api/kw.js';
export { makeInit } from './sealers/make-init.js';
export { slotsSealer } from './sealers/slots-sealer.js';
export { tupleSealer } from './sealers/tuple-sealer.js';
export { compare, equals, repr } from './api/values.js';
export { hash } from './value/hash.js';
export { ValueMap } from './value/value-map.js';
export { ValueSet } from './value/value-set.js';
export type {
  CodecSides,
  DictSides,
  MapSides,
  OneOfSides,
  SetSides,
} from './api/composed-types.js';
export type * from './static-types/public.js';

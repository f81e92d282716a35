// The types that users write.
export type { KeywordsFor } from './class.js';
export type { Chains } from './declared.js';
export type { FieldType, Infer } from './described.js';
export type { FieldInfo, Issue } from './field-options.js';
export type { RecordOf } from './instance.js';
export type { SealerOptions } from './sealer.js';
export type { JsonOf } from './wire.js';

// The types that declarations have to be able to name: a library's own, or the generator's.
export type { Kw, KwAfter, WrongCount } from './arguments.js';
export type {
  AnyName,
  Around,
  Builder,
  FieldsLeftToName,
  Finished,
  FinishedInferring,
  FinishedTyped,
  FromShape,
  FromTree,
  NextDeclared,
  NextInTree,
  TakesDefault,
  TakesPattern,
  TakesShape,
  TakesType,
} from './chain.js';
export type { MixinClass, RecordClass, Statics, TupleMembers } from './class.js';
export type { Autoclass, Extend, Mix } from './compose.js';
export type { Coercible, FromDict, JsonSchemaOptions, Schema, SchemaOfFunction } from './data.js';
export type { ChainTrees } from './declared.js';
export type { DataType, Described, LeafSides, TypeOption } from './described.js';
export type { FieldFunction } from './field-function.js';
export type { Converts, DeclaredTypes, Field, FieldTypes } from './field-options.js';
export type { Inferring } from './inline.js';
export type {
  Comparable,
  Convertible,
  Copyable,
  InstanceOf,
  Ordered,
  Printable,
  TupleOf,
} from './instance.js';
export type { Deep, NamespaceClass } from './introspect.js';
export type { Loose, LooseClass } from './loose.js';
export type { HasDefinition, HasLayout, HasShape, Mistake, NotARecord } from './markers.js';
export type { SealedBase } from './sealer.js';
export type { LazySlot, Slot } from './slot.js';
export type { StandardIssue, StandardProps, StandardSchema } from './standard-schema.js';
export type { FlaggedIn, StructSlot } from './spec.js';
export type { StructFunction, StructOf } from './struct-function.js';
export type { StructClass, StructInputs, StructLevel, StructWire } from './struct.js';
export type { TupleItems, TupleStatics } from './tuple-statics.js';
export type { HasWire, LevelOf, Wire, WireOf, WithRest, WritesJson } from './wire.js';

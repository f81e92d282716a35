// The types that users write.
export type { Chains } from './declared.js';
export type { FieldInfo, Issue } from './field.js';
export type { RecordOf } from './instance.js';
export type { SealerOptions } from './sealer.js';
export type { JsonOf } from './wire.js';

// The types that declarations have to be able to name: a library's own, or the generator's.
export type { Kw, KwAfter } from './arguments.js';
export type {
  AnyName,
  Around,
  Builder,
  FieldsLeftToName,
  Finished,
  FinishedNamed,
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
export type { MixinClass, RecordClass, Statics, TupleMembers, WrongCount } from './class.js';
export type { Schema } from './data.js';
export type { ChainTrees } from './declared.js';
export type { DataType, LeafSides } from './described.js';
export type { DeclaredTypes, Field, FieldTypes } from './field.js';
export type {
  Comparable,
  Convertible,
  Copyable,
  InstanceOf,
  Ordered,
  Printable,
  TupleOf,
} from './instance.js';
export type { Loose, LooseClass } from './loose.js';
export type { HasLayout, Mistake, NotARecord } from './markers.js';
export type { SealedBase } from './sealer.js';
export type { LazySlot, Slot } from './slot.js';
export type { StandardProps } from './standard-schema.js';
export type { HasWire, LevelOf, Wire, WireOf, WritesJson } from './wire.js';

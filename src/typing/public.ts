// The types that users write.
export type { Chains } from './chain.js';
export type { FieldInfo, Issue } from './field.js';
export type { RecordOf } from './instance.js';
export type { SealerOptions } from './sealer.js';

// The types that a library's own declarations have to be able to name.
export type { Kw } from './arguments.js';
export type {
  AnyName,
  Builder,
  FieldsLeftToName,
  Finished,
  FinishedNamed,
  FinishedTyped,
  FromShape,
  NextDeclared,
  TakesDefault,
  TakesPattern,
  TakesShape,
  TakesType,
} from './chain.js';
export type { Mistake, MixinClass, RecordClass, Statics, TupleMembers } from './class.js';
export type { Field, FieldTypes } from './field.js';
export type {
  Comparable,
  Convertible,
  Copyable,
  HasLayout,
  InstanceOf,
  Ordered,
  TupleOf,
} from './instance.js';
export type { Loose, LooseClass } from './loose.js';
export type { SealedBase } from './sealer.js';
export type { LazySlot, Slot } from './slot.js';
export type { StandardProps } from './standard-schema.js';

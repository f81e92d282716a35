import { createChecks } from '../construct/checks.js';
import {
  customConstructorsOf,
  isBuiltDirectly,
  type CustomConstructor,
} from '../construct/direct.js';
import { createInitializer } from '../construct/initializer.js';
import { NO_KEY, type Checks, type Initializer, type Inputs } from '../shape/checks.js';
import type { DataForm, Key, KeyTable } from '../shape/data-form.js';
import { shapeOfClass, type Shape } from '../shape/shape.js';
import type { Class } from '../value/protocol.js';
import type { FieldDecoder } from './field.js';

/** How one form of data becomes a record of one class. `decodeRecord` walks it; generated code unrolls it. */
export interface Plan extends Inputs {
  readonly target: Class;
  readonly shape: Shape;
  readonly form: DataForm;
  readonly fields: readonly FieldDecoder[];
  readonly table: KeyTable;
  /** The index of the field that gets the keys that are not in the table. */
  readonly rest: number | undefined;
  readonly initializer: Initializer;
  /** Whether none of the user's code takes part in construction. */
  readonly isDirect: boolean;
  /** The user's constructors, if a shortcut can stand in for the generated ones. */
  readonly customs: readonly CustomConstructor[] | undefined;
  /** While this is positive, the user's constructor is expected to pass its arguments on. */
  trust: number;
}

/** The checks of each field, also for a class that has no options. */
export const checksOf = ({ checks, fields, label }: Shape): readonly Checks[] =>
  checks ?? fields.map((entry) => createChecks(label, entry));

/** Data may give the fields that `isOffered` passes; by default, all. */
export function createPlan(
  target: Class,
  form: DataForm,
  decoderFor: (checks: Checks, index: number) => FieldDecoder,
  isOffered: (name: string) => boolean = () => true,
): Plan {
  const shape = shapeOfClass(target)!;
  const all = checksOf(shape);
  const fields = all.map(decoderFor);
  const keys = fields.map(({ key }) => key);
  const offered = [...keys.keys()].filter((index) => isOffered(shape.names[index]!));
  const rest = offered.find((index) => keys[index] === NO_KEY);
  return {
    target,
    shape,
    form,
    fields,
    keys,
    table: new Map(
      offered.flatMap((index) => (index === rest ? [] : [[keys[index] as Key, index]])),
    ),
    rest,
    prepare: (index, decoded, self, context) => fields[index]!.prepare(decoded, self, context),
    initializer: shape.initializer ?? createInitializer(shape, all),
    isDirect: isBuiltDirectly(target),
    customs: customConstructorsOf(target),
    trust: 0,
  };
}

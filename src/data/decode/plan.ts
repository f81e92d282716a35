import { classBodyOf } from '../../core/class/class-source.js';
import { ownShape, type Shape, shapeOfClass } from '../../core/class/shape.js';
import { isBuiltDirectly, parentOf, sealedShapeOf } from '../../core/class/user-code.js';
import type { Class, Value } from '../../core/value/protocol.js';
import {
  type CheckedInitializer,
  type CheckedShape,
  type Checks,
  checksOf,
  NO_KEY,
  type ValueSource,
} from '../checks/checks.js';
import { createInitializer } from '../checks/initializer.js';
import type { Key } from '../datatype/datatype.js';
import type { Context } from '../issues/context.js';
import type { FieldDecoder } from './field-decoder.js';
import type { KeyTable, Notation } from './notation.js';

/** A stretch of the user's code in a construction. */
export interface CustomConstructor {
  /** The class at which it starts. */
  readonly first: Class;
  /** The generated class that it leads to, and that class's shape. */
  readonly sealed: Class;
  readonly shape: Shape;
}

/** Each such stretch, outermost first; unset if the generated code between them does more than pass fields on. */
function customConstructorsOf(first: Class): CustomConstructor[] | undefined {
  let sealed = first;
  let isCustom = false;
  for (; !sealedShapeOf(sealed); sealed = parentOf(sealed))
    isCustom ||= !classBodyOf(sealed).hasOnlyMethods;
  const shape = ownShape(sealed.prototype)!;
  const own = { first, sealed, shape };
  if (shape.isAdopted || isBuiltDirectly(sealed)) return [own];
  const { runs, parent } = shape.inheritance!;
  // Where it has checks, `extend` leaves the storing of all fields to its parent.
  const inner =
    runs === 'parent' && shapeOfClass(parent) && shape.initializer && customConstructorsOf(parent);
  return inner ? (isCustom ? [own, ...inner] : inner) : undefined;
}

/** How data in one notation becomes a record of one class. `decodeRecord` walks it; generated code unrolls it. */
export interface Plan extends ValueSource {
  readonly target: Class;
  readonly shape: Shape;
  readonly notation: Notation;
  readonly fields: readonly FieldDecoder[];
  readonly table: KeyTable;
  /** The index of the field that gets the keys that are not in the table. */
  readonly rest: number | undefined;
  readonly initializer: CheckedInitializer;
  /** Whether none of the user's code takes part in construction. */
  readonly isDirect: boolean;
  /** The user's constructors, if a shortcut can stand in for the generated ones. */
  readonly customs: readonly CustomConstructor[] | undefined;
  /** For a PATCH: more checks, of the fields that are not `MISSING` in `decoded`. */
  readonly checkNamed?:
    | ((
        decoded: unknown[],
        before: unknown[],
        self: Value,
        values: unknown[],
        context: Context,
        known: number,
      ) => void)
    | undefined;
  /** While this is positive, the user's constructor is expected to pass its arguments on. */
  trust: number;
}

/** Data may give the fields that `isOffered` passes; by default, all. */
export function createPlan(
  target: Class,
  notation: Notation,
  decoderFor: (checks: Checks, index: number) => FieldDecoder,
  isOffered: (name: string) => boolean = () => true,
): Plan {
  const shape: CheckedShape = shapeOfClass(target)!;
  const all = checksOf(shape);
  const fields = all.map(decoderFor);
  const keys = fields.map(({ key }) => key);
  const offered = [...keys.keys()].filter((index) => isOffered(shape.names[index]!));
  const rest = offered.find((index) => keys[index] === NO_KEY);
  const initializer =
    (shape.checks && (shape.initializer as CheckedInitializer | undefined)) ??
    createInitializer(shape, all);
  return {
    target,
    shape,
    notation,
    fields,
    keys,
    table: new Map(
      offered.flatMap((index) => (index === rest ? [] : [[keys[index] as Key, index]])),
    ),
    rest,
    prepare: (index, decoded, self, context) => fields[index]!.prepare(decoded, self, context),
    initializer,
    isDirect: initializer.isDirect(target),
    customs: customConstructorsOf(target),
    trust: 0,
  };
}

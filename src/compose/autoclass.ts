import { addMethods } from '../compile/add-methods.js';
import { construct } from '../construct/construct.js';
import { addStandardSchema } from '../schema/standard.js';
import { createShape, refuseDropped } from '../sealers/options.js';
import { ownShape, shapeOf, shapeOfClass } from '../shape/shape.js';
import type { Autoclass } from '../static-types/compose.js';
import { className, misuse, sortOf } from '../value/errors.js';
import { refuseExtra, refuseExtraUnlessMapped } from '../value/extra-arguments.js';
import { isObject } from '../value/kind.js';
import type { Class, Value } from '../value/protocol.js';
import { classFrom, lineageOf } from './lineage.js';

/**
 * Gives a class the methods of a chain, while it keeps its own parent and constructor. Use it as a
 * decorator, standard or legacy, or as a function. The class's own methods win.
 * @example
 * class Job extends EventEmitter {
 *   constructor(...args) {
 *     super();
 *     assignFields(this, args);
 *   }
 * }
 * autoclass(Fields.id.retries(0))(Job);
 */
export const autoclass = ((chain: unknown, ...extra: unknown[]) => {
  refuseExtraUnlessMapped('autoclass', extra, 'Write autoclass(chain)(Class).');
  const model = shapeOfClass(chain);
  if (!model || model.build || model.adopted || !ownShape((chain as Class).prototype)) {
    throw misuse(
      'autoclass',
      'it takes a chain with no parent of its own. Pass one like Fields.a.b.',
    );
  }
  return (source: unknown): Class => {
    const type = classFrom('autoclass', source);
    if (shapeOfClass(type)) {
      throw misuse('autoclass', `${className(type)} is a record class already. Use extend.`);
    }
    const { prototype } = type;
    const base = lineageOf(type)[1]?.constructor as Class | undefined;
    const shape = createShape(model.fields, { ...model.options, base }, model.storage);
    shape.adopted = true;
    if (model.screen) shape.screen = (target, args) => refuseDropped(target, args, true);
    addMethods(prototype, shape, (key) => Object.hasOwn(prototype, key));
    addStandardSchema(type);
    return type;
  };
}) as unknown as Autoclass;

/**
 * Binds the arguments and assigns the fields, as a generated constructor would. Call it in the
 * constructor of a class under `autoclass`.
 * @example
 * constructor(...args: unknown[]) {
 *   assignFields(this, args);
 * }
 */
export function assignFields(self: object, args: ArrayLike<unknown>): void;
export function assignFields(self: object, args: ArrayLike<unknown>, ...extra: unknown[]): void {
  if (extra.length) refuseExtra('assignFields', extra, 'Pass the arguments as one list.');
  if (!isObject(self) || !isObject(args) || typeof args.length !== 'number') {
    throw misuse(
      'assignFields',
      `got ${sortOf(self)} and ${sortOf(args)}. Pass this, then the argument list.`,
    );
  }
  const target = self.constructor as Class;
  const own = shapeOf(self);
  const shape = own?.adopted
    ? own
    : lineageOf(target)
        .map(ownShape)
        .find((found) => found?.adopted);
  if (!shape)
    throw misuse(className(target), 'assignFields finds no fields. Apply autoclass(chain) first.');
  construct(shape, target, self as Value, args);
}

import { addMethods, disownValueOf } from '../core/class/class-sealer.js';
import { assignsArguments, classBodyOf } from '../core/class/class-source.js';
import { construct } from '../core/class/construct.js';
import { ownShape, shapeOf, shapeOfClass } from '../core/class/shape.js';
import { fastAssign } from '../core/fast/paths.js';
import { className, misuse, sortOf } from '../core/value/errors.js';
import { isObject } from '../core/value/kind.js';
import { type Class, defineMember, type Dict, type Value } from '../core/value/protocol.js';
import { classFrom, lineageOf, userMemberOf } from './lineage.js';
import { featuresOf } from './sealer-features.js';
import { blueprintUnder, shapeUnder } from './sealer-options.js';

/** On an adopted class's prototype: its fast path for `assignFields`. */
const ASSIGN = /* @__PURE__ */ Symbol();

/** What gives a class the methods of a chain. */
export function adopterOf(chain: unknown, forData: object): (source: unknown) => Class {
  const model = shapeOfClass(chain);
  if (!model || model.inheritance || model.isAdopted || !ownShape((chain as Class).prototype)) {
    throw misuse(
      'autoclass',
      'it takes a chain with no parent of its own. Pass one like Fields.a.b.',
    );
  }
  return (source) => {
    const type = classFrom('autoclass', source);
    if (shapeOfClass(type)) {
      throw misuse('autoclass', `${className(type)} is a record class already. Use extend.`);
    }
    const { prototype } = type;
    const base = lineageOf(type)[1]?.constructor as Class | undefined;
    const blueprint = blueprintUnder(
      model.fields,
      { ...model.options, base },
      { ...model.storage, ...forData },
    );
    const shape = shapeUnder(blueprint, featuresOf(blueprint), {
      isAdopted: true,
      mayChange: !assignsArguments(classBodyOf(type)),
    });
    defineMember(prototype, ASSIGN, fastAssign(shape));
    addMethods(
      prototype,
      shape,
      (key) => Object.hasOwn(prototype, key) || !!userMemberOf(prototype, key),
    );
    disownValueOf(prototype);
    return type;
  };
}

/**
 * Binds the arguments and assigns the fields, as a generated constructor would. Call it in the
 * constructor of a class under `autoclass`.
 * @example
 * constructor(...args: unknown[]) {
 *   assignFields(this, args);
 * }
 */
export function assignFields(self: object, args: ArrayLike<unknown>): void {
  const assign = (self as Dict | undefined)?.[ASSIGN] as ReturnType<typeof fastAssign>;
  if (assign && Array.isArray(args)) assign(self as Value, args);
  else assignAny(self, args);
}

function assignAny(self: object, args: ArrayLike<unknown>): void {
  if (!isObject(self) || !isObject(args) || typeof args.length !== 'number') {
    throw misuse(
      'assignFields',
      `got ${sortOf(self)} and ${sortOf(args)}. Pass this, then the argument list.`,
    );
  }
  const target = self.constructor as Class;
  const own = shapeOf(self);
  const shape = own?.isAdopted
    ? own
    : lineageOf(target)
        .map(ownShape)
        .find((found) => found?.isAdopted);
  if (!shape)
    throw misuse(className(target), 'assignFields finds no fields. Apply autoclass(chain) first.');
  construct(shape, target, self as Value, args);
}

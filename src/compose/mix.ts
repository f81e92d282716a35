import { defineChildClass } from '../compile/define-class.js';
import { fastChildConstructor } from '../compile/fast.js';
import { createShape, refuseDropped } from '../sealers/options.js';
import type { Shape, Storage } from '../shape/shape.js';
import type { Mix } from '../static-types/compose.js';
import type { SealerOptions } from '../static-types/sealer.js';
import { misuse } from '../value/errors.js';
import type { Class } from '../value/protocol.js';
import { overridesOf } from './lineage.js';
import { mixedBuilder, planConstruction } from './mix-construct.js';
import { joinFields } from './mix-fields.js';
import { gatherMembers } from './mix-members.js';
import { partFrom } from './mix-parts.js';

function joinOptions(shapes: Shape[], base: Class | undefined): SealerOptions {
  const all = shapes.map((shape) => shape.options);
  const comparing = all.find((options) => options.comparable !== false);
  const printing = all.find((options) => options.printable !== false);
  const flags = [
    'convertible',
    'frozen',
    'kwOnly',
    'positionalOnly',
    'publicOnly',
    'inheritable',
  ] as const;
  return {
    ...Object.fromEntries(flags.map((flag) => [flag, all.some((options) => options[flag])])),
    name: 'mix',
    base,
    initializer: all.some((options) => options.initializer !== false),
    comparable: !!comparing,
    equalsDict: comparing?.equalsDict,
    printable: !!printing,
    curly: printing?.curly,
  };
}

function joinStorage(shapes: Shape[]): Storage {
  const all = shapes.map((shape) => shape.storage);
  const locks = all.flatMap((storage) => storage.lock ?? []);
  return {
    ...Object.assign({}, ...all.toReversed()),
    lock: locks.find((lock) => lock === Object.freeze) ?? locks[0],
  };
}

/**
 * Makes one base class from chains and classes. The leftmost part wins a method, every part's checks
 * apply, and `instanceof` holds for each. `InheritableFields` classes join their fields; other
 * parts must agree on the name in each position.
 * @example
 * class User extends mix(BareFields.id.name, ComparableMixin.id, PrintableMixin.id.name) {}
 */
export const mix = ((...sources: unknown[]): Class => {
  const parts = sources.map(partFrom);
  const shapes = parts.flatMap((part) => part.shape ?? []);
  if (!shapes.length) throw misuse('mix', 'no part has fields. Add a chain, such as Fields.a.b.');
  const [fields, coverage] = joinFields(parts);
  const plan = planConstruction(parts);
  const [maker] = plan.makers;
  const storage = joinStorage(shapes);
  const options = joinOptions(
    shapes,
    maker?.shape ? (maker.shape.options.base as Class) : maker?.type,
  );
  if (storage.tuple && (coverage.compared?.length ?? fields.length) !== fields.length) {
    throw misuse('mix', 'a tuple compares as an array, by all its fields. Use FrozenFields.');
  }
  const shape = createShape(fields, options, storage, coverage);
  shape.runsParts = !!(maker || plan.records.length || plan.checkers.length);
  if (options.initializer === false && !shape.runsParts) shape.screen = refuseDropped;
  shape.build = mixedBuilder(shape, plan);
  const parent = gatherMembers(parts, maker ?? parts[0]!);
  return defineChildClass(shape, {
    parent,
    yields: overridesOf(parent),
    fast: shape.runsParts ? undefined : fastChildConstructor(shape, parent),
  });
}) as unknown as Mix;

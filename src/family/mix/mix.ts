import type { Storage } from '../../core/class/blueprint.js';
import { defineChildClass, inheritFrom } from '../../core/class/class-sealer.js';
import type { Shape } from '../../core/class/shape.js';
import { fastBlankConstructor, fastClaimingConstructor } from '../../core/fast/paths.js';
import { misuse } from '../../core/value/errors.js';
import type { Class } from '../../core/value/protocol.js';
import type { SealerOptions } from '../../static-types/sealer.js';
import { overridesOf } from '../lineage.js';
import { featuresOf } from '../sealer-features.js';
import { blueprintUnder, shapeUnder } from '../sealer-options.js';
import { chooseConstructors, isIdle, mixedBuilder } from './construction.js';
import { joinFields } from './joined-fields.js';
import { gatherMembers } from './members.js';
import { partFrom } from './parts.js';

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

export function mixClasses(sources: unknown[]): Class {
  const parts = sources.map(partFrom);
  const shapes = parts.flatMap((part) => part.shape ?? []);
  if (!shapes.length) throw misuse('mix', 'no part has fields. Add a chain, such as Fields.a.b.');
  const [fields, coverage] = joinFields(parts);
  const constructors = chooseConstructors(parts);
  const [maker] = constructors.makers;
  const storage = joinStorage(shapes);
  const options = joinOptions(
    shapes,
    maker?.shape ? (maker.shape.options.base as Class) : maker?.type,
  );
  if (storage.tuple && (coverage.compared?.length ?? fields.length) !== fields.length) {
    throw misuse('mix', 'a tuple compares as an array, by all its fields. Use FrozenFields.');
  }
  const blueprint = blueprintUnder(fields, options, storage, coverage);
  const features = featuresOf(blueprint);
  const { records, checkers } = constructors;
  // An ordinary class that only makes the instance is then as any ordinary parent.
  const isPlainParent =
    !!maker &&
    !maker.shape &&
    !maker.fields.length &&
    !!options.initializer &&
    records.every(isIdle);
  const runsParts = checkers.length || (!isPlainParent && (maker || records.length));
  const parent = gatherMembers(parts, maker ?? parts[0]!, isPlainParent);
  const build = mixedBuilder(blueprint, constructors);
  const origin = inheritFrom(
    parent,
    runsParts ? 'parts' : 'nothing',
    build,
    records.map((part) => part.type),
  );
  const shape = shapeUnder(blueprint, features, origin);
  const [running, other] = records.filter((part) => !isIdle(part));
  const runsOne =
    running &&
    !other &&
    !maker &&
    !checkers.length &&
    running.shape!.names.every((name) => shape.indexes.has(name));
  const fast = runsParts
    ? runsOne
      ? fastClaimingConstructor(shape, running.type)
      : undefined
    : fastBlankConstructor(shape);
  return defineChildClass(shape, fast, overridesOf(parent));
}

import { markKeywords } from '../../core/class/bind.js';
import type { Blueprint } from '../../core/class/blueprint.js';
import {
  type ClassBody,
  classBodyOf,
  hasConstructor,
  hasPrivateMembers,
  isClassSyntax,
} from '../../core/class/class-source.js';
import { type Build, ownShape } from '../../core/class/shape.js';
import { isBuiltDirectly } from '../../core/class/user-code.js';
import { className, misuse } from '../../core/value/errors.js';
import { type Class, memoize, type Value } from '../../core/value/protocol.js';
import { constructParent } from '../lineage.js';
import { type Part, PARTS, storesFields } from './parts.js';

/** Which constructors a mixed class runs. */
interface Constructors {
  /** Records whose constructors all run on the one instance. */
  records: Part[];
  /** Parts whose constructors cannot take an instance that exists, and so must make it. */
  makers: Part[];
  /** Classes from custom sealers, which get to check the finished fields. */
  checkers: Part[];
}

const declares = ({ lineage }: Part, has: (body: ClassBody) => boolean): boolean =>
  lineage.some((level) => has(classBodyOf(level.constructor as Class)));

/** Whether a record class gives an instance nothing but its fields, so that its constructor need not run. */
export const isIdle = (part: Part): boolean =>
  isBuiltDirectly(part.type) && !declares(part, hasPrivateMembers);

// With no constructor and no `#private` members, it is safe to make one instance and look for class fields.
const hasState = (part: Part): boolean =>
  declares(part, hasConstructor) ||
  declares(part, hasPrivateMembers) ||
  Reflect.ownKeys(new part.type()).length > 0;

/** The class whose constructor makes a part's instances, if it is not a generated one. */
function makerOf(part: Part): unknown {
  if (!part.shape) return hasState(part) && part.type;
  const adopted = part.lineage.find((level) => ownShape(level)?.isAdopted);
  return adopted?.constructor ?? (part.shape.storage.tuple ? Array : part.shape.options.base);
}

// A shared ancestor is left to the last part that has it. The others must be able to stop short of
// it, which only a generated constructor can.
function requireSkippable(part: Part, later: Part[]): void {
  const at = part.lineage.findIndex((level) =>
    later.some(({ ancestry }) => ancestry.includes(level)),
  );
  const [child, shared] = [part.lineage[at - 1], part.lineage[at]];
  if (!child || !shared || ownShape(shared) || ownShape(child) || Object.hasOwn(child, PARTS))
    return;
  const name = className(shared.constructor);
  throw misuse(
    'mix',
    `the constructor of ${name} would run twice, through ${part.label} and a later part. ` +
      `Derive ${className(child.constructor)} with extend(${name}), or put it last.`,
  );
}

/** Decides which constructors run, and refuses parts that cannot share one instance. */
export function chooseConstructors(all: Part[]): Constructors {
  const parts = all.filter(
    (part, at) =>
      !all.some((other, index) =>
        other.type === part.type ? index < at : other.ancestry.includes(part.type.prototype),
      ),
  );
  const checkers = parts.filter(
    (part) =>
      !part.shape &&
      part.fields.length &&
      all.some(storesFields) &&
      !declares(part, hasPrivateMembers),
  );
  const madeBy = new Map(parts.map((part) => [part, !checkers.includes(part) && makerOf(part)]));
  const makers = parts.filter((part) => madeBy.get(part));
  const rival = makers.find((part) => madeBy.get(part) !== madeBy.get(makers[0]!));
  if (rival) {
    throw misuse(
      'mix',
      `${makers[0]!.label} and ${rival.label} each make their own instance. ` +
        'Derive one from InheritableFields, or leave it only methods.',
    );
  }
  // A bare chain has no code of its own to run.
  const records = parts.filter(
    (part) =>
      part.shape &&
      (part.shape.inheritance || part.shape.isAdopted || !ownShape(part.type.prototype)),
  );
  records.forEach((part, at) => requireSkippable(part, records.slice(at + 1)));
  // Parts with nothing but methods have nothing to run either.
  const areIdle = !makers.length && records.every(isIdle);
  return { records: areIdle ? [] : records, makers, checkers };
}

/** Compiled to ES5, our classes build only their descendants. The record is the same with a stand-in. */
const standInFor = /* @__PURE__ */ memoize(
  (type: Class): Class | false => !isClassSyntax(class {} as Class) && class extends type {},
);

const targetFor = (type: Class, target: Class): Class =>
  (!Object.prototype.isPrototypeOf.call(type.prototype, target.prototype) && standInFor(type)) ||
  target;

/**
 * Runs the chosen constructors one inside the other, as a single inheritance chain would: each
 * generated constructor hands over to the next part, and the innermost stores all fields.
 */
export const mixedBuilder =
  ({ options, indexes: places }: Blueprint, { records, makers, checkers }: Constructors): Build =>
  (target, values, finish, handover) => {
    const outerSkipped = handover?.skipped ?? [];
    const stores = options.initializer !== false;
    const foreign = makers.find(
      (part) => !part.shape && !outerSkipped.includes(part.type.prototype),
    );
    const queue = records.filter((part) => !outerSkipped.includes(part.type.prototype));
    let instance: Value | undefined;

    function complete(): Value {
      const args =
        stores && foreign ? foreign.fields.map(({ name }) => values[places.get(name)!]) : values;
      instance ??= foreign
        ? Reflect.construct(foreign.type, args, target)
        : Object.create(target.prototype);
      const record = finish(instance!, values);
      for (const { type, fields } of checkers) {
        const checked = fields.map(({ name }) => record[name]);
        new type(
          ...checked,
          ...(typeof checked[0] === 'object' && checked.length === 1 ? [markKeywords({})] : []),
        );
      }
      return record;
    }

    function run(at: number): Value {
      const part = queue[at];
      if (!part) return complete();
      const own = part.shape!;
      const indexes = storesFields(part) ? own.names.map((name) => places.get(name)!) : [];
      // An absent field stays a hole.
      const given: unknown[] = new Array(indexes.length);
      indexes.forEach((index, position) => index in values && (given[position] = values[index]));
      let record: Value | undefined;
      const handOver = (self: Value | undefined, arrived: unknown[]): Value => {
        indexes.forEach(
          (index, position) =>
            (position in arrived || index in values) && (values[index] = arrived[position]),
        );
        if (makers.includes(part)) instance ??= self;
        return (record = run(at + 1));
      };
      const made = constructParent(part.type, targetFor(part.type, target), {
        given: stores ? given : values,
        finish: handOver,
        skipped: [...outerSkipped, ...queue.slice(at + 1).flatMap(({ ancestry }) => ancestry)],
      });
      return record ?? handOver(made, given);
    }

    return run(0);
  };

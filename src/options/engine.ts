import { below, caught, STOP, type Path, type Report } from '../datatype/report.js';
import { siteMisuse } from '../datatype/site.js';
import { invalid } from '../datatype/validation-error.js';
import { accessorFor, STORE, UNREAD } from '../field/accessor.js';
import { Checks } from '../field/checks.js';
import { jsonKey, type Engine, type Entry } from '../field/entry.js';
import { isSettled, type Values } from '../record/bind.js';
import type { Fill, Shape } from '../record/shape.js';
import { clone } from '../value/clone.js';
import { quote } from '../value/errors.js';
import type { Value } from '../value/protocol.js';

/** The options that act on assignment too. */
const GUARDS = ['convert', 'type', 'validate', 'onSet', 'readonly', 'lazy'] as const;

const isGuarded = (entry: Entry): boolean => GUARDS.some((option) => entry[option]);

function refuseMeaningless({ fields, options, storage, label }: Shape): void {
  const keys = new Set<string>();
  for (const entry of fields) {
    const refuse = (problem: string): never => {
      throw siteMisuse({ label, name: entry.name }, problem);
    };
    if (keys.has(jsonKey(entry))) {
      refuse(`shares the JSON key ${quote(jsonKey(entry))} with another. Change the alias.`);
    }
    keys.add(jsonKey(entry));
    if (storage.tuple && entry.lazy) refuse('cannot be lazy in a frozen array. Use FrozenFields.');
    if ((storage.tuple || options.equalsDict) && (entry.compare ?? true) !== true) {
      refuse(
        `cannot set compare: it compares as a plain ${storage.tuple ? 'array' : 'object'}. Use Fields.`,
      );
    }
    if (options.initializer === false && (isGuarded(entry) || entry.factory)) {
      refuse('has options that need a constructor. Put them on the chain that has one.');
    }
  }
}

// A validator or factory that reads a refused field is cut short, and adds no fault of its own.
const REFUSED: PropertyDescriptor = {
  get() {
    throw STOP;
  },
  configurable: true,
};

/** One field of a class with checks. */
interface Step {
  entry: Entry;
  checks: Checks;
  key: string | number;
  accessor: PropertyDescriptor | undefined;
  path: Path;
}

// Default, conversion and type. A field whose value is refused gets `STOP`.
function start(
  { entry, checks }: Step,
  value: unknown,
  self: Value,
  path: Path,
  report: Report,
): unknown {
  const before = report.faults.length;
  if (value === undefined && !entry.required) {
    if (entry.lazy) return UNREAD;
    try {
      value = entry.factory ? entry.factory(self) : clone(entry.default);
    } catch (error) {
      caught(report, path, error);
      return STOP;
    }
  }
  value = checks.prepare(value, self, path, report);
  return report.faults.length > before ? STOP : value;
}

const pathOf = ({ entry, path }: Step, { reading }: Values): Path =>
  reading ? below(reading.path, jsonKey(entry), entry.hidden) : path;

function checkedFill({ fields, storage, options, label }: Shape): Fill {
  const immutable = storage.tuple || options.frozen;
  const steps = fields.map((entry, index): Step => {
    const checks = new Checks(label, entry);
    const guarded = entry.lazy || (!immutable && isGuarded(entry));
    return {
      entry,
      checks,
      key: storage.tuple ? index : entry.name,
      accessor: guarded ? accessorFor(checks, index) : undefined,
      path: below(undefined, entry.name, entry.hidden),
    };
  });
  const needsStore = steps.some((step) => step.accessor);
  const judges = fields.some((entry) => entry.validate || entry.onSet);

  const fill: Fill = (self, values) => {
    const { reading } = values;
    const report = reading?.report ?? { faults: [] };
    const { faults } = report;
    const known = reading?.known ?? 0;
    const store: unknown[] = new Array(steps.length);
    if (needsStore) Object.defineProperty(self, STORE, { value: store, writable: true });

    for (let index = 0; index < steps.length; index++) {
      const step = steps[index]!;
      const given = values[index];
      const value = (store[index] =
        given === STOP || isSettled(values, index)
          ? given
          : start(step, given, self, pathOf(step, values), report));
      if (value === STOP) Object.defineProperty(self, step.entry.name, REFUSED);
      else if (step.accessor) Object.defineProperty(self, step.key, step.accessor);
      else self[step.key] = value;
    }
    if (judges) {
      // A lazy field that a validator reads has been through all its steps by then.
      const eager = store.map((value) => value !== STOP && value !== UNREAD);
      steps.forEach((step, index) => {
        if (eager[index]) step.checks.validate(store[index], self, pathOf(step, values), report);
      });
      steps.forEach((step, index) => {
        if (!eager[index] || faults.length > known) return;
        step.checks.announce(store[index], undefined, self, pathOf(step, values), report);
      });
    }
    if (faults.length > known) throw reading ? STOP : invalid(self.constructor, faults);
  };
  const tests = steps.flatMap((step) => step.checks.test() ?? []);
  if (!needsStore && tests.length === steps.length) fill.accepts = tests;
  return fill;
}

const revivers = /* @__PURE__ */ new WeakMap<Entry, Checks>();

/** The engine that `field()` attaches to its result. */
export const engine: Engine = {
  prepare(shape) {
    refuseMeaningless(shape);
    return shape.fields.some((entry) => isGuarded(entry) || entry.factory)
      ? checkedFill(shape)
      : undefined;
  },
  revive(entry, value, path, report) {
    if (!revivers.has(entry)) revivers.set(entry, new Checks('fromDict', entry));
    return revivers.get(entry)!.prepare(value, undefined, path, report);
  },
};

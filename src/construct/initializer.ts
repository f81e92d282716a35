// Stores the fields of a class with checks, in the documented order of initialisation.
import { below, type Path, type Report } from '../issues/context.js';
import { invalid } from '../issues/validation-error.js';
import { accessorFor, STORE, UNREAD } from './accessor.js';
import { FieldRefused, type Checks } from './checks.js';
import { isGuarded } from '../shape/entry.js';
import { className } from '../value/errors.js';
import type { Value } from '../value/protocol.js';
import { isSettled, type Origin } from '../shape/claim.js';
import type { Filler, Shape } from '../shape/shape.js';

const REFUSED: PropertyDescriptor = {
  get() {
    throw new FieldRefused();
  },
  configurable: true,
};

export function createFiller({ fields, storage, options }: Shape, all: readonly Checks[]): Filler {
  const isImmutable = storage.tuple || options.frozen;
  const accessors = fields.map((entry, index) =>
    entry.lazy || entry.derive || (!isImmutable && isGuarded(entry))
      ? accessorFor(all[index]!, index)
      : undefined,
  );
  const needsStore = fields.some((entry, index) => accessors[index] && !entry.derive);
  const hasJudges = fields.some((entry) => entry.validate || entry.onSet);
  const ownPaths = fields.map((entry) => below(undefined, entry.name, entry.hidden));

  function pathOf(index: number, source: Origin['source']): Path {
    const entry = fields[index]!;
    return source ? below(source.path, source.keys[index]!, entry.hidden) : ownPaths[index];
  }

  /** Validators, then `onSet`. A field that is `UNREAD` is left out. */
  function judge(self: Value, values: unknown[], source?: Origin['source'], given?: Report): void {
    const report = given ?? { faults: [] };
    const known = source?.known ?? 0;
    if (hasJudges) {
      all.forEach((checks, index) => {
        if (values[index] !== UNREAD)
          checks.validate(values[index], self, pathOf(index, source), report);
      });
      all.forEach((checks, index) => {
        if (values[index] !== UNREAD && report.faults.length === known)
          checks.announce(values[index], undefined, self, pathOf(index, source), report);
      });
    }
    if (report.faults.length > known && !source?.isLost)
      throw invalid(className(self.constructor), report.faults.slice(known));
  }

  function fill(self: Value, values: unknown[], origin?: Origin): void {
    const source = origin?.source;
    const report: Report = source?.reading ?? { faults: [] };
    const prepared: unknown[] = new Array(fields.length).fill(UNREAD);
    if (needsStore) Object.defineProperty(self, STORE, { value: [...prepared], writable: true });

    fields.forEach((entry, index) => {
      const given = values[index];
      const key = storage.tuple ? index : entry.name;
      const box = origin?.refused?.[index]
        ? undefined
        : entry.derive
          ? [UNREAD]
          : isSettled(origin, index, given)
            ? [given]
            : entry.lazy && given === undefined
              ? [UNREAD]
              : all[index]!.prepare(
                  given,
                  true,
                  self,
                  pathOf(index, source),
                  report,
                  source?.reading,
                );
      if (!box) return void Object.defineProperty(self, entry.name, REFUSED);
      prepared[index] = box[0];
      // Read anew, since a factory that reads a lazy field replaces the store.
      if (needsStore) (self[STORE] as unknown[])[index] = box[0];
      if (accessors[index]) Object.defineProperty(self, key, accessors[index]);
      else self[key] = box[0];
    });
    judge(self, prepared, source, report);
  }

  return { accessors, fill, judge: hasJudges ? judge : undefined };
}

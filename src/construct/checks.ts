import type { Accepts, Datatype } from '../datatype/datatype.js';
import { unknownType } from '../datatype/instance.js';
import { caught, refuse, type Path, type Reading, type Report } from '../issues/context.js';
import type { Site } from '../issues/misuse.js';
import { clone } from '../value/clone.js';
import type { Value } from '../value/protocol.js';
import { explained, takingSelf, type Callback } from './callback.js';
import type { Entry } from '../shape/entry.js';
import { rulesOf, type Rule } from './validators.js';

/** What reading a refused field throws. It cuts a callback short, and adds no second fault. */
export class FieldRefused extends Error {}

/**
 * One field's options, compiled into the steps that every value takes. Each step reports its
 * faults and never throws for bad data.
 */
export class Checks implements Site {
  readonly label: string;
  readonly name: string;
  readonly entry: Entry;
  readonly datatype: Datatype | undefined;
  /** Whether a value needs no conversion and is of the type. Validators come after. */
  readonly accepts: Accepts;
  readonly #factory: Callback | undefined;
  readonly #converters: Callback[];
  readonly #rules: Rule[];
  readonly #onSet: Callback | undefined;
  readonly #defaultsToUndefined: boolean;

  constructor(label: string, entry: Entry, datatype?: Datatype) {
    this.label = label;
    this.name = entry.name;
    this.entry = entry;
    this.datatype = datatype;
    const { factory, derive, convert = [], validate = [], onSet } = entry;
    const maker = factory ?? derive;
    this.#factory = maker && takingSelf(maker);
    this.#converters = ([convert].flat() as Callback[]).map(takingSelf);
    this.#rules = rulesOf(validate);
    this.#onSet = onSet && takingSelf(onSet as Callback);
    this.#defaultsToUndefined = !entry.required && !maker && entry.default === undefined;
    const accepts = entry.convert ? (): boolean => false : (datatype ?? unknownType).accepts;
    this.accepts =
      entry.nullable || entry.optional ? (value) => this.skips(value) || accepts(value) : accepts;
  }

  /** Whether a value passes by conversion and checks. */
  skips(value: unknown): boolean {
    return value === null ? !!this.entry.nullable : value === undefined && !!this.entry.optional;
  }

  #fail(error: unknown, self: Value | undefined, path: Path, report: Report): undefined {
    if (!(error instanceof FieldRefused)) caught(report, path, explained(error, self, this));
  }

  /** The value of a lazy or derived field. What its callback throws goes to whoever read it. */
  compute(self: Value): unknown {
    try {
      return this.#factory!(self);
    } catch (error) {
      throw explained(error, self, this);
    }
  }

  /** Reads data as the field's type. */
  read(data: unknown, path: Path, reading: Reading, base?: unknown): unknown {
    if (this.skips(data)) return data;
    try {
      return (this.datatype ?? unknownType).read(data, path, reading, base);
    } catch (error) {
      return this.#fail(error, undefined, path, reading);
    }
  }

  /**
   * Takes the default if `given` is `undefined` and `mayDefault`, then converts and checks the type.
   * With `reading`, the value is data. The result is a box, or nothing if the value is refused.
   */
  prepare(
    given: unknown,
    mayDefault: boolean,
    self: Value,
    path: Path,
    report: Report,
    reading?: Reading,
  ): [unknown] | undefined {
    const known = report.faults.length;
    let value = given;
    try {
      const isDefault = given === undefined && mayDefault && !this.entry.required;
      if (isDefault) value = this.#factory ? this.#factory(self) : clone(this.entry.default);
      if (!this.skips(value)) for (const convert of this.#converters) value = convert(value, self);
      const { datatype } = this;
      const isData = !!reading && !isDefault;
      if (datatype && !this.skips(value) && (isData || !datatype.accepts(value))) {
        value = reading ? datatype.read(value, path, reading) : datatype.check(value, path, report);
      }
      if (report.faults.length === known) return [value];
    } catch (error) {
      this.#fail(error, self, path, report);
    }
    if (given !== undefined || !this.#defaultsToUndefined) return undefined;
    // A converter or a schema may turn such a default into a value, but may not refuse it.
    report.faults.length = known;
    return [undefined];
  }

  /** Runs the validators, up to the first that fails: later ones may rely on earlier ones. */
  validate(value: unknown, self: Value, path: Path, report: Report): void {
    if (this.skips(value)) return;
    const isAbsent = value === undefined && this.#defaultsToUndefined;
    if (isAbsent && this.datatype && !this.datatype.takesAbsent) return;
    try {
      for (const { judge, readsSelf } of this.#rules) {
        // Only a rule across fields has a reason to refuse the field's own default.
        const message = isAbsent && !readsSelf ? undefined : judge(value, self);
        if (message === undefined) continue;
        const leaks = path?.hidden && value !== '' && message.includes(String(value));
        return refuse(report, path, leaks ? 'is not valid' : message, value);
      }
    } catch (error) {
      this.#fail(error, self, path, report);
    }
  }

  /** Calls `onSet`, which may veto. */
  announce(value: unknown, previous: unknown, self: Value, path: Path, report: Report): void {
    try {
      this.#onSet?.(value, previous, self);
    } catch (error) {
      this.#fail(error, self, path, report);
    }
  }
}

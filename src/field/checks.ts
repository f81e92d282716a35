import { typeCheck, type Accepts, type TypeCheck } from '../data/datatype-of.js';
import { caught, refuse, type Path, type Report } from '../datatype/report.js';
import type { Site } from '../datatype/site.js';
import type { Value } from '../value/protocol.js';
import type { Entry } from './entry.js';
import { rulesOf, type Rule } from './validators.js';

type Hook = (...args: unknown[]) => unknown;

/**
 * One field's options, compiled into the three steps that every value takes.
 * Each step reports its faults and never throws for bad data.
 */
export class Checks implements Site {
  readonly label: string;
  readonly name: string;
  readonly entry: Entry;
  readonly #converters: Hook[];
  readonly #type: TypeCheck | undefined;
  readonly #rules: Rule[];

  constructor(label: string, entry: Entry) {
    this.label = label;
    this.name = entry.name;
    this.entry = entry;
    this.#converters = [entry.convert ?? []].flat() as Hook[];
    this.#type = entry.type ? typeCheck(entry.type) : undefined;
    this.#rules = rulesOf(entry.validate ?? []);
  }

  #skips(value: unknown): boolean {
    return value === null && !!this.entry.nullable;
  }

  /** The test of a value, if the field has no step but that. */
  test(): Accepts | undefined {
    const { convert, validate, onSet, factory, nullable } = this.entry;
    if (convert || validate || onSet || factory) return undefined;
    const accepts = this.#type ? this.#type.accepts : (): boolean => true;
    return accepts && nullable ? (value) => this.#skips(value) || accepts(value) : accepts;
  }

  /** Converts a value and checks its type. */
  prepare(value: unknown, self: Value | undefined, path: Path, report: Report): unknown {
    if (this.#skips(value)) return value;
    try {
      for (const convert of this.#converters) value = convert(value, self);
      return this.#type && !this.#skips(value) ? this.#type(value, path, report, this) : value;
    } catch (error) {
      return caught(report, path, error);
    }
  }

  /** Runs the validators, up to the first that fails: later ones may rely on earlier ones. */
  validate(value: unknown, self: Value, path: Path, report: Report): void {
    if (this.#skips(value)) return;
    try {
      for (const rule of this.#rules) {
        const message = rule(value, self, this);
        if (message === undefined) continue;
        const leaks = path?.hidden && value !== '' && message.includes(String(value));
        return refuse(report, path, leaks ? 'is not valid' : message, value);
      }
    } catch (error) {
      caught(report, path, error);
    }
  }

  /** Calls `onSet`, which may veto. */
  announce(value: unknown, previous: unknown, self: Value, path: Path, report: Report): void {
    try {
      (this.entry.onSet as Hook | undefined)?.(value, previous, self);
    } catch (error) {
      caught(report, path, error);
    }
  }
}

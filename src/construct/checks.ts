import type { Datatype } from '../datatype/datatype.js';
import { caught, nest, type Context } from '../issues/context.js';
import { conceal } from '../issues/hidden.js';
import { INVALID, NO_KEY, UNREAD, type Checks, type Inspection } from '../shape/checks.js';
import type { Entry } from '../shape/entry.js';
import { copierOf } from '../value/clone.js';
import type { Value } from '../value/protocol.js';
import { explained, makingValues, takingSelf, type Callback } from './callback.js';
import { firstFailureOf, rulesOf } from './validators.js';

/** What reading a refused field throws. It cuts a callback short, and adds no second issue. */
export class FieldRefused extends Error {}

const inTurn =
  (first: Callback, second: Callback): Callback =>
  (value, self) =>
    second(first(value, self), self);

/** The steps are closures over constants, which V8 inlines into generated code. */
export function createChecks(label: string, entry: Entry, datatype?: Datatype): Checks {
  const { name, required, nullable, optional, hidden, lazy, derive, factory, convert } = entry;
  const make = factory ? makingValues(factory, entry.type) : derive && takingSelf(derive);
  const converters = ([convert ?? []].flat() as Callback[]).map((each) =>
    makingValues(each, entry.type),
  );
  const converter = converters.length ? converters.reduce(inTurn) : undefined;
  const rules = rulesOf(entry.validate ?? []);
  const copyDefault = copierOf(entry.default);
  const defaultsToUndefined = !required && !make && entry.default === undefined;
  const isOfType = datatype?.accepts ?? ((): boolean => true);

  const skips = (value: unknown): boolean =>
    value === null ? !!nullable : value === undefined && !!optional;

  function report(error: unknown, self: Value | undefined, context: Context): void {
    if (!(error instanceof FieldRefused)) caught(context, explained(error, self, checks));
  }

  function reject(context: Context, first: number, key: PropertyKey): typeof INVALID {
    if (hidden) conceal(context, first);
    if (key !== NO_KEY) nest(context, first, key);
    return INVALID;
  }

  function admit(given: unknown, self: Value, context: Context, key: PropertyKey): unknown {
    if (skips(given)) return given;
    const known = context.issues.length;
    try {
      const value = converter ? converter(given, self) : given;
      if (skips(value) || isOfType(value)) return value;
      const checked = datatype!.check(value, context, 1);
      if (context.issues.length === known) return checked;
    } catch (error) {
      report(error, self, context);
    }
    if (given !== undefined || !defaultsToUndefined) return reject(context, known, key);
    // A converter or a schema may turn such a default into a value, but may not refuse it.
    context.issues.length = known;
    return undefined;
  }

  function prepare(argument: unknown, self: Value, context: Context, key: PropertyKey): unknown {
    if (derive || (lazy && argument === undefined)) return UNREAD;
    let value = argument;
    if (value === undefined && !required) {
      try {
        value = make ? make(self) : copyDefault();
      } catch (error) {
        const known = context.issues.length;
        report(error, self, context);
        return reject(context, known, key);
      }
    }
    return admit(value, self, context, key);
  }

  function validator(): Inspection {
    const ofValue = firstFailureOf(rules);
    // Only a rule across fields has a reason to refuse the field's own default.
    const mayRefuseDefault = !datatype || datatype.whenAbsent;
    const ofDefault = firstFailureOf(rules.filter((rule) => mayRefuseDefault && rule.arity > 1));
    return (value, self, context, key) => {
      if (skips(value)) return;
      const known = context.issues.length;
      try {
        const issue =
          defaultsToUndefined && value === undefined
            ? ofDefault(value, self)
            : ofValue(value, self);
        if (!issue) return;
        context.issues.push(issue);
      } catch (error) {
        report(error, self, context);
      }
      reject(context, known, key);
    };
  }

  const notifier =
    (onSet: Callback): Inspection =>
    (value, self, context, key, previous) => {
      try {
        onSet(value, previous, self);
      } catch (error) {
        const known = context.issues.length;
        report(error, self, context);
        reject(context, known, key);
      }
    };

  const acceptsAsGiven = converter ? (): boolean => false : isOfType;
  const checks: Checks = {
    ...{ label, name, entry, datatype, skips, admit, prepare, report, reject },
    accepts:
      nullable || optional ? (value) => skips(value) || acceptsAsGiven(value) : acceptsAsGiven,
    readsSelf: !!(make ?? converter) || rules.some((rule) => rule.arity !== 1),
    convert: converter ?? ((value) => value),
    compute(self) {
      try {
        return make!(self);
      } catch (error) {
        throw explained(error, self, checks);
      }
    },
    validate: entry.validate && validator(),
    onSet: entry.onSet && notifier(takingSelf(entry.onSet as Callback)),
  };
  return checks;
}

// The source that stores checked fields, in a generated constructor or a generated decoder.
import type { Blueprint } from '../../core/class/blueprint.js';
import { copyRecord } from '../../core/class/copy.js';
import { MISSING } from '../../core/class/rebuild-request.js';
import type { Shape } from '../../core/class/shape.js';
import { keepingRoom, orDefault } from '../../core/fast/constructor.js';
import { readKeywords } from '../../core/fast/keywords.js';
import { assignment, compile, forAll, js, type Term, termsOf } from '../../core/fast/source.js';
import type { Dict, Value } from '../../core/value/protocol.js';
import { type CheckedInitializer, type Checks, STORE, UNREAD } from './checks.js';

/** What `storeSource` and `fieldSource` name. */
export function storeScope({ accessors }: Pick<CheckedInitializer, 'accessors'>): Dict {
  const scope: Dict = { STORE, UNREAD, define: Object.defineProperty };
  accessors.forEach((accessor, at) => accessor && (scope[`accessor${at}`] = accessor));
  return scope;
}

/** Gives the instance `self` the array behind its accessors, if it needs one. */
export const storeSource = (
  { hasStore }: CheckedInitializer,
  self: string,
  values: string,
): string => (hasStore ? js`define(${self}, STORE, { value: ${values}, writable: true });` : '');

export const fieldSource = (
  { accessors }: Pick<CheckedInitializer, 'accessors'>,
  self: string,
  term: Term,
  value?: string,
): string =>
  accessors[term.at]
    ? js`define(${self}, ${term.key.slice(1, -1)}, accessor${term.at});`
    : assignment(self, term, value);

/** Stores and validates values that need no conversion. */
function acceptedSource(initializer: CheckedInitializer, self: string, terms: Term[]): string {
  const values = js`[${terms.map(({ entry, value }) => (entry.derive ? 'UNREAD' : value)).join()}]`;
  return js`
    ${storeSource(initializer, self, values)}
    ${terms.map((term) => fieldSource(initializer, self, term))}
    ${initializer.validate && js`validate(${self}, ${values});`}`;
}

/** `Initializer.sourceFor`. It stores the values itself if they are right as given, and no accessor may be in the way. */
export function initializerSource(
  blueprint: Blueprint,
  all: readonly Checks[],
  initializer: CheckedInitializer,
  self: string,
  scope: Dict,
): string {
  const { initialize, validate } = initializer;
  const terms = termsOf(blueprint);
  const stored = terms.filter(({ entry }) => !entry.derive);
  Object.assign(scope, storeScope(initializer), {
    validate,
    initialize: (record: Value, values: unknown[]) =>
      keepingRoom(blueprint, record, () => initialize(record, values)),
  });
  for (const { at } of terms) scope[`accepts${at}`] = all[at]!.accepts;

  // A default is kept in its variable, so that it is copied once. `initialize` has to know it from an argument.
  const defaulted = stored.filter(({ entry }) => !entry.required && !entry.factory);
  const accepts = (term: Term): string =>
    term.entry.required || term.entry.factory
      ? js`${!term.entry.required && js`${term.value} !== undefined &&`} accepts${term.at}(${term.value})`
      : js`accepts${term.at}(${term.value} = ${orDefault(term)})`;
  return js`
    let isAccepted ${defaulted.map(({ at, value }) => js`, given${at} = ${value}`)};
    try {
      isAccepted = ${!blueprint.storage.tuple && terms.map(({ name }) => js`!(${name} in ${self}) &&`)} ${forAll(stored, accepts)};
    } catch {
      // initialize reports the error as an issue.
    }
    if (isAccepted) {
      ${acceptedSource(initializer, self, terms)}
    } else {
      initialize(${self}, [${terms.map((term) => (defaulted.includes(term) ? js`given${term.at},` : js`${term.value},`))}]);
    }`;
}

/** `Initializer.fastCopy`, for a class that is built directly and for changes that are right as given. */
export function fastCheckedCopy(
  shape: Shape,
  all: readonly Checks[],
  initializer: CheckedInitializer,
): ((record: Value, changes: unknown) => Value) | undefined {
  const terms = termsOf(shape);
  const stored = terms.filter(({ entry }) => !entry.derive);
  const { validate, isDirect } = initializer;
  const scope: Dict = {
    ...storeScope(initializer),
    ...{ copyRecord, isDirect, validate, MISSING, blank: shape.blank, lock: shape.storage.lock },
  };
  for (const { at } of terms) scope[`accepts${at}`] = all[at]!.accepts;
  const general = 'return copyRecord(self,keywords);';
  const source = js`
    let Known;
    return function copyChecked(self, keywords) {
      const Type = self.constructor;
      if (self[SHAPE] !== shape || (Type !== Known && !(isDirect(Type) && (Known = Type)))) ${general}
      ${terms.map(({ value }) => js`let ${value} = MISSING;`)}
      if (keywords !== undefined) {
        ${readKeywords(shape, general)}
      }
      let isAccepted;
      try {
        isAccepted = ${forAll(stored, ({ at, value }) => js`(${value} === MISSING || (${value} !== undefined && accepts${at}(${value})))`)};
      } catch {
        // copyRecord reports the error as an issue.
      }
      if (!isAccepted) ${general}
      ${stored.map(({ key, value }) => js`if (${value} === MISSING) ${value} = self${key};`)}
      const copy = new Type(blank);
      ${acceptedSource(initializer, 'copy', terms)}
      ${shape.storage.lock && js`lock(copy);`}
      return copy;
    };`;
  return compile(shape, scope, source);
}

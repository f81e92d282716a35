// The source that stores checked fields, in a generated constructor or a generated decoder.
import type { Blueprint } from '../../core/class/blueprint.js';
import { keepingRoom, orDefault } from '../../core/fast/constructor.js';
import { assignment, forAll, js, type Term, termsOf } from '../../core/fast/source.js';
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
    initialize(record: Value, values: unknown[]) {
      try {
        initialize(record, values);
      } catch (error) {
        throw keepingRoom(blueprint, record, error);
      }
    },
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

/** `Initializer.copySource`, for changes that are right as given. */
export function directCopySource(
  blueprint: Blueprint,
  all: readonly Checks[],
  initializer: CheckedInitializer,
  scope: Dict,
  otherwise: string,
): string {
  const terms = termsOf(blueprint);
  const stored = terms.filter(({ entry }) => !entry.derive);
  const { blank, storage } = blueprint;
  Object.assign(scope, storeScope(initializer), {
    validate: initializer.validate,
    blank,
    lock: storage.lock,
  });
  for (const { at } of terms) scope[`accepts${at}`] = all[at]!.accepts;
  return js`
    let isAccepted;
    try {
      isAccepted = ${forAll(stored, ({ at, value }) => js`(${value} === MISSING || (${value} !== undefined && accepts${at}(${value})))`)};
    } catch {
      // copyRecord reports the error as an issue.
    }
    if (!isAccepted) ${otherwise}
    ${stored.map(({ key, value }) => js`if (${value} === MISSING) ${value} = self${key};`)}
    const copy = new Type(blank);
    ${acceptedSource(initializer, 'copy', terms)}
    ${storage.lock && js`lock(copy);`}
    return copy;`;
}

// The source that stores checked fields, in a generated constructor or a generated decoder.
import type { Blueprint } from '../../core/class/blueprint.js';
import { keepingRoom, orDefault } from '../../core/fast/constructor.js';
import { assignment, forAll, js, listed, termsOf, type Term } from '../../core/fast/source.js';
import type { Dict, Value } from '../../core/value/protocol.js';
import { STORE } from './accessor.js';
import { UNREAD, type CheckedInitializer, type Checks } from './checks.js';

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

/** `Initializer.sourceFor`. It stores the values itself if they are right as given. */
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

  // A default is kept in its variable, so that it is copied once.
  const accepts = (term: Term): string =>
    term.entry.required || term.entry.factory
      ? js`${!term.entry.required && js`${term.value} !== undefined &&`} accepts${term.at}(${term.value})`
      : js`accepts${term.at}(${term.value} = ${orDefault(term)})`;
  const values = js`[${terms.map(({ entry, value }) => (entry.derive ? 'UNREAD' : value)).join()}]`;
  return js`
    let isAccepted;
    try {
      isAccepted = ${forAll(stored, accepts)};
    } catch {
      // initialize reports the error as an issue.
    }
    if (isAccepted) {
      ${storeSource(initializer, self, values)}
      ${terms.map((term) => fieldSource(initializer, self, term))}
      ${validate && js`validate(${self}, ${values});`}
    } else {
      initialize(${self}, [${listed(terms)}]);
    }`;
}

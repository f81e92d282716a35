import { STORE } from '../../construct/accessor.js';
import { UNREAD } from '../../shape/checks.js';
import type { Shape } from '../../shape/shape.js';
import type { Dict, Value } from '../../value/protocol.js';
import { orDefault } from './constructor.js';
import { keepingRoom } from './layout.js';
import { forAll, js, listed, termsOf, type Term } from './source.js';

/** The part of a generated constructor that stores checked fields, if their values are right as given. */
export function fastCheckedStore(shape: Shape, self: string, scope: Dict): string | undefined {
  const { initializer, checks } = shape;
  if (!initializer) return undefined;
  const { accessors, initialize, validate } = initializer;
  const terms = termsOf(shape);
  const stored = terms.filter(({ entry }) => !entry.derive);
  Object.assign(scope, {
    ...{ validate, STORE, UNREAD, define: Object.defineProperty },
    initialize: (record: Value, values: unknown[]) =>
      keepingRoom(shape, record, () => initialize(record, values)),
  });
  for (const { at } of terms) {
    scope[`accepts${at}`] = checks![at]!.accepts;
    if (accessors[at]) scope[`accessor${at}`] = accessors[at];
  }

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
      ${
        stored.some(({ at }) => accessors[at]) &&
        js`define(${self}, STORE, { value: ${values}, writable: true });`
      }
      ${terms.map(({ at, key, value }) =>
        accessors[at]
          ? js`define(${self}, ${key.slice(1, -1)}, accessor${at});`
          : js`${self}${key} = ${value};`,
      )}
      ${validate && js`validate(${self}, ${values});`}
    } else {
      initialize(${self}, [${listed(terms)}]);
    }`;
}

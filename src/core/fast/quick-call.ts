// The quick way to call a constructor and check its result, for `copy` and for reading.
import { isPositional } from '../class/blueprint.js';
import type { Caller } from '../class/caller.js';
import { rebuild } from '../class/rebuild.js';
import { type Request, requireHeld, withChanges } from '../class/request.js';
import type { Dict, Value } from '../value/protocol.js';
import { forAll, js, listed, type Term, termsOf } from './source.js';

/** `argumentsOf`, from the fields' variables: the statements that come first, and the arguments. */
export function argumentsSource(
  terms: Term[],
  byKeywords: boolean,
): [statements: string, args: string] {
  const named = terms.filter(({ entry }) => entry.kwOnly || (byKeywords && entry.init !== false));
  const args = terms
    .filter((term) => !byKeywords && isPositional(term.entry))
    .map(
      ({ entry, value }) =>
        js`${!entry.required && js`${value} === MISSING ? undefined :`} ${value}`,
    );
  if (named.length) args.push(byKeywords ? 'named' : 'shape.keywordRules.pack(named)');
  const stores = named.map(
    ({ name, value }) => js`if (${value} !== MISSING) named[${name}] = ${value};`,
  );
  return [js`const named = {}; ${stores}`, args.join()];
}

/**
 * `rebuild` as source. The fields' variables have their values or `MISSING`, and in a copy an absent field has to stay so.
 * This adds to `scope` what it names, but for `Type`.
 */
export function quickCallSource(caller: Caller, scope: Dict, isCopy: boolean): string {
  const { shape, normalizes, way, needsNoClaim } = caller;
  const terms = termsOf(shape);
  const [statements, args] = argumentsSource(terms, way === 'keywords');
  scope.rebuild = (values: unknown[], record?: Value): Value => {
    const request: Request = { given: withChanges(shape, undefined, values), isChange: isCopy };
    return record ? requireHeld(caller, request, record) : rebuild(caller, request);
  };
  return js`
    let record;
    if (${+needsNoClaim} ${shape.positional.length === 1 && js`&& !isPlain(value${shape.positional[0]})`}) {
      ${statements}
      record = new Type(${args});
      if (${forAll(
        terms.filter(({ entry }) => !normalizes && !entry.derive),
        ({ entry, key, value }) =>
          js`(${!entry.required && js`${value} === MISSING ? ${isCopy ? js`record${key} === undefined` : 'true'} :`} record${key} === ${value})`,
      )}) return record;
    }
    return rebuild([${listed(terms)}], record);`;
}

// The quick way to call a constructor and check its result, for `copy` and for reading.
import { isPositional } from '../class/blueprint.js';
import type { Caller } from '../class/caller.js';
import { rebuild } from '../class/rebuild.js';
import { type Request, requireHeld, withChanges } from '../class/request.js';
import type { Shape } from '../class/shape.js';
import type { Dict, Value } from '../value/protocol.js';
import { forAll, js, listed, type Term, termsOf } from './source.js';

/** `argumentsOf`, from the fields' variables: the statements that come first, and the arguments. */
export function argumentsSource(
  shape: Shape,
  terms: Term[],
  byKeywords: boolean,
): [statements: string, args: string] {
  const named = terms.filter(({ entry }) => entry.kwOnly || (byKeywords && entry.init !== false));
  const args = terms
    .filter((term) => !byKeywords && isPositional(term.entry))
    .map(({ value }) => js`${value} === MISSING ? undefined : ${value}`);
  const isMarked = !byKeywords && (args.length || shape.options.positionalOnly);
  if (named.length) args.push(isMarked ? 'markKeywords(named)' : 'named');
  const stores = named.map(
    ({ name, value }) => js`if (${value} !== MISSING) named[${name}] = ${value};`,
  );
  return [js`const named = {}; ${stores}`, args.join()];
}

/**
 * `rebuild` as source, for a class that needs no claim. The fields' variables have their values or `MISSING`, and in a
 * copy an absent field has to stay so. This adds to `scope` what it names.
 */
export function quickCallSource(caller: Caller, scope: Dict, isCopy?: boolean): string {
  const { type, shape, normalizes } = caller;
  const terms = termsOf(shape);
  const [statements, args] = argumentsSource(shape, terms, normalizes === 'keywords');
  scope.Type = type;
  scope.rebuild = (values: unknown[], record?: Value): Value => {
    const request: Request = { given: withChanges(shape, undefined, values), changes: isCopy };
    return record ? requireHeld(caller, request, record) : rebuild(caller, request);
  };
  return js`
    ${shape.positional.length === 1 && js`if (isPlain(value${shape.positional[0]})) return rebuild([${listed(terms)}]);`}
    ${statements}
    const record = new Type(${args});
    return ${forAll(
      terms.filter(({ entry }) => !normalizes && !entry.derive),
      ({ key, value }) =>
        js`(${value} === MISSING ? ${isCopy ? js`record${key} === undefined` : 'true'} : is(record${key}, ${value}))`,
    )} ? record : rebuild([${listed(terms)}], record);`;
}

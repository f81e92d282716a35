// The quick way to call a constructor and check its result, for `copy` and for reading.
import { isPositional } from '../class/blueprint.js';
import { callerOf } from '../class/caller.js';
import { rebuild } from '../class/rebuild.js';
import { type Request, requireHeld, withChanges } from '../class/request.js';
import type { Shape } from '../class/shape.js';
import { type Class, memoize, type Value } from '../value/protocol.js';
import { compile, forAll, js, listed, type Term, termsOf } from './source.js';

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

/** `rebuild`, from each field's value or `MISSING`. In a copy, an absent field has to stay so. */
type QuickCall = (isCopy: boolean, ...values: unknown[]) => Value;

/** It is unset for a class that needs a claim. */
export const quickCallOf = /* @__PURE__ */ memoize((Type: Class): QuickCall | false => {
  const caller = callerOf(Type);
  const { shape, normalizes, needsNoClaim } = caller;
  if (!needsNoClaim) return false;
  const terms = termsOf(shape);
  const [statements, args] = argumentsSource(shape, terms, normalizes === 'keywords');
  function general(isCopy: boolean, values: unknown[], record?: Value): Value {
    const request: Request = { given: withChanges(shape, undefined, values), changes: isCopy };
    return record ? requireHeld(caller, request, record) : rebuild(caller, request);
  }
  const source = js`
    return function quickCall(isCopy, ${listed(terms)}) {
      ${shape.positional.length === 1 && js`if (isPlain(value${shape.positional[0]})) return general(isCopy, [${listed(terms)}]);`}
      ${statements}
      const record = new Type(${args});
      return ${forAll(
        terms.filter(({ entry }) => !normalizes && !entry.derive),
        ({ key, value }) =>
          js`(${value} === MISSING ? !isCopy || record${key} === undefined : is(record${key}, ${value}))`,
      )} ? record : general(isCopy, [${listed(terms)}], record);
    };`;
  return compile<QuickCall>(shape, { Type, general }, source) ?? false;
});

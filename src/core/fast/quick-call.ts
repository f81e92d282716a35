// The quick way to call a constructor and check its result, for `copy` and for reading.
import { markKeywords } from '../class/bind.js';
import { MISSING } from '../class/blueprint.js';
import { type Caller, callerOf } from '../class/caller.js';
import { isClassSyntax } from '../class/class-source.js';
import { rebuild } from '../class/rebuild.js';
import { type Request, requireHeld, withChanges } from '../class/request.js';
import type { Shape } from '../class/shape.js';
import { type Class, memoize, type Value } from '../value/protocol.js';
import { compile, forAll, js, listed, type Term, termsOf } from './source.js';

/** `argumentsFor`, from the fields' variables: the statements that come first, and the arguments. */
export function argumentsSource(shape: Shape, terms: Term[]): [statements: string, args: string] {
  const named = terms.filter(({ entry }) => entry.kwOnly);
  const args = shape.positional.map(
    (at) => js`${terms[at]!.value} === MISSING ? undefined : ${terms[at]!.value}`,
  );
  const isMarked = args.length || shape.options.positionalOnly;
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
  const [statements, args] = argumentsSource(shape, terms);
  function general(isCopy: boolean, values: unknown[], record?: Value): Value {
    const changes = isCopy ? values.map(() => MISSING) : undefined;
    const request: Request = { given: withChanges(shape, undefined, values), changes };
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
  return compile<QuickCall>(shape, { Type, general, markKeywords, MISSING }, source) ?? false;
});

/** `callerOf`, with generated steps for a call that needs a claim. */
export const fastCallerOf = /* @__PURE__ */ memoize((Type: Class): Caller => {
  const general = callerOf(Type);
  const terms = termsOf(general.shape);
  const [statements, args] = argumentsSource(general.shape, terms);
  const source = js`
    function inOrder(values, target) {
      ${terms.map(({ at, value }) => js`const ${value} = values[${at}] !== undefined || ${at} in values ? values[${at}] : MISSING;`)}
      ${statements}
      return target === Type ? new Type(${args}) : Reflect.construct(Type, [${args}], target);
    }
    const holds = (record, values) =>
      ${forAll(terms, ({ entry, at, key }) => js`${entry.derive ? 'true' : entry.lazy ? 'false' : js`record${key} === values[${at}]`}`)};
    return { inOrder, holds };`;
  const steps =
    isClassSyntax(Type) &&
    compile<Partial<Caller>>(general.shape, { Type, markKeywords, MISSING }, source);
  return { ...general, ...steps };
});

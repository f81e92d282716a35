// For a class whose own constructor passes its arguments on unchanged, as most do. Generated code
// compares them and stores the fields, and any doubt sends the record to `rebuild`.
import { argumentsFor, markKeywords } from '../../core/class/bind.js';
import { type Claim, underClaim } from '../../core/class/claim.js';
import { storedValues } from '../../core/class/copy.js';
import { countNested, stop } from '../../core/class/trial.js';
import { undoFor } from '../../core/class/undo.js';
import { passesFieldsOn } from '../../core/class/user-code.js';
import { forAll, js, listed, type Term, termsOf } from '../../core/fast/source.js';
import { isMisuse } from '../../core/value/errors.js';
import type { Dict, Value } from '../../core/value/protocol.js';
import type { DecodeContext } from '../issues/context.js';
import { reportThrown, requireNoIssues } from './build.js';
import { Unconverted } from './converter.js';
import type { CustomConstructor, Plan } from './plan.js';

// A miss costs an exception, which is about what the shortcut saves on this many records.
const PENALTY = 5;

/** Ends a call whose arguments have changed on the way. */
function miss(plan: Plan): never {
  plan.trust = -PENALTY;
  return stop();
}

/** Whether the call was enough: the record is `claim.instance`, or the context has its issues. */
function takeShortcut(
  plan: Plan,
  claim: Claim,
  call: (claim: Claim) => Value,
  context: DecodeContext,
  undo: (() => void) | false,
): boolean {
  const { shape, target } = plan;
  const known = context.issues.length;
  try {
    const record = underClaim(plan.customs![0]!.shape.mailbox, claim, call);
    const { instance } = claim;
    if (record === instance) return true;
    // The constructor has returned another object, or else a record that it built first took the claim.
    if (instance && !countNested({ shape, target, argumentsFor }, storedValues(shape, instance))) {
      claim.instance = record;
      return true;
    }
  } catch (error) {
    if (plan.trust > 0 && (claim.instance || !isMisuse(error))) {
      const values = termsOf(shape).map(({ value }) => (claim as unknown as Dict)[value]);
      reportThrown(error, context, known, plan, values);
      return true;
    }
  }
  if (undo) undo();
  plan.trust = -PENALTY;
  return false;
}

export const SHORTCUT_SCOPE = {
  markKeywords,
  miss,
  requireNoIssues,
  takeShortcut,
  Unconverted,
  underClaim,
  undoFor,
};

const argumentFor = ({ entry, value }: Term): string =>
  entry.required && !entry.convert ? js`claim.${value}` : js`argumentOf(claim.${value})`;

/** `call` passes the fields as `argumentsFor` does, and `arrive` goes on to `next` if they are unchanged. */
function passing(
  { target }: Plan,
  { first, shape }: CustomConstructor,
  level: number,
  terms: Term[],
  next: string,
): string {
  const args = shape.positional.map((at) => argumentFor(terms[at]!));
  const named = terms.filter(({ at }) => shape.fields[at]?.kwOnly);
  const keywords = js`claim.keywords = keywords${level}(claim)`;
  const firstOptional = named.findIndex(({ entry }) => !entry.required);
  const later = firstOptional < 0 ? [] : named.slice(firstOptional);
  const last =
    args.length || shape.options.positionalOnly ? js`markKeywords(${keywords})` : keywords;
  const passed = (named.length ? [...args, js`claim.last = ${last}`] : args).join();
  const expected = named.length ? [...args, 'claim.last'] : args;
  return js`
    function keywords${level}(claim) {
      const keywords = {${named.map((term) => !later.includes(term) && js`${term.name}: ${argumentFor(term)},`)}};
      ${later.map((term) => js`if (claim.${term.value} !== MISSING) keywords[${term.name}] = ${argumentFor(term)};`)}
      return keywords;
    }
    const call${level} = (claim) =>
      ${first === target ? js`new target(${passed})` : js`Reflect.construct(plan.customs[${level}].first, [${passed}], target)`};
    function arrive${level}(self, args) {
      const claim = this;
      if (
        args.length !== ${expected.length}
        ${expected.map((arg, at) => js`|| !is(args[${at}], ${arg})`)}
        ${named.map((term) => js`|| !is(claim.keywords[${term.name}], ${argumentFor(term)})`)}
      ) miss(plan);
      ${next}
    }`;
}

/** The functions that `tryShortcut` needs. `fill` stores the fields on `self`. */
export function shortcutSource(plan: Plan, terms: Term[], fill: string): string {
  const customs = plan.customs!;
  const handOver = (level: number): string => js`
    claim.shortcut = arrive${level};
    return underClaim(plan.customs[${level}].shape.mailbox, claim, call${level});`;
  const store = js`
    let { context, ${listed(terms)} } = claim;
    const issues = context.issues, known = issues.length;
    claim.instance = self ??= Reflect.construct(innermost.sealed, [innermost.shape.blank], target);
    ${fill}
    requireNoIssues(target, context, known);
    return self;`;
  return js`
    const innermost = plan.customs.at(-1);
    const argumentOf = (value) => value === MISSING ? undefined : value instanceof Unconverted ? value.argument : value;
    ${customs.map((custom, level) =>
      passing(plan, custom, level, terms, customs[level + 1] ? handOver(level + 1) : store),
    )}`;
}

/** Source that returns the record, unless the shortcut is in doubt. */
export const tryShortcut = ({ target }: Plan, terms: Term[]): string => js`
  if (issues.length === known && plan.trust > 0) {
    const claim = {
      target, shortcut: arrive0, instance: undefined, keywords: undefined, last: undefined, context, ${listed(terms)}
    };
    const undo = ${
      passesFieldsOn(target)
        ? 'false'
        : js`!(${forAll(terms, ({ value }) => js`typeof ${value} !== "object"`)}) && undoFor([${terms.map(argumentFor).join()}])`
    };
    if (takeShortcut(plan, claim, call0, context, undo)) return claim.instance;
  }`;

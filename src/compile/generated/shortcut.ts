// Takes decoded fields through the user's constructors, as `decode/shortcut.ts` describes.
import type { CustomConstructor } from '../../construct/direct.js';
import { kw } from '../../construct/kw.js';
import { requireNoIssues } from '../../decode/build.js';
import { Unconverted } from '../../decode/converter.js';
import type { Plan } from '../../decode/plan.js';
import { miss, takeShortcut } from '../../decode/shortcut.js';
import { underClaim } from '../../shape/claim.js';
import { js, listed, type Term } from './source.js';

export const SHORTCUT_SCOPE = { kw, miss, requireNoIssues, takeShortcut, Unconverted, underClaim };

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
  const keywords = js`claim.keywords = {${named.map((term) => js`${term.key}: ${argumentFor(term)},`)}}`;
  const last = args.length || shape.options.positionalOnly ? js`kw(${keywords})` : keywords;
  const passed = (named.length ? [...args, js`claim.last = ${last}`] : args).join();
  const expected = named.length ? [...args, 'claim.last'] : args;
  return js`
    const call${level} = (claim) =>
      ${first === target ? js`new target(${passed})` : js`Reflect.construct(plan.customs[${level}].first, [${passed}], target)`};
    function arrive${level}(self, args) {
      const claim = this;
      if (
        args.length !== ${expected.length}
        ${expected.map((arg, at) => js`|| !is(args[${at}], ${arg})`)}
        ${named.map((term) => js`|| !is(claim.keywords${term.key}, ${argumentFor(term)})`)}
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
export const tryShortcut = (terms: Term[]): string => js`
  if (issues.length === known && plan.trust > 0) {
    const claim = {
      target, shortcut: arrive0, instance: undefined, keywords: undefined, last: undefined, context, ${listed(terms)}
    };
    if (takeShortcut(plan, claim, call0, context)) return claim.instance;
  }`;

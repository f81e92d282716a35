// What the generated fast paths are written with. A field's name enters the source only as a quoted
// string, and a value only through the scope.
import { keywordsIn } from '../class/bind.js';
import { type Blueprint, type Entry, MISSING } from '../class/blueprint.js';
import { CLEARED } from '../class/class-fields.js';
import { SHAPE } from '../class/shape.js';
import { isPlain } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';

/** One field, as source text refers to it. */
export interface Term {
  readonly entry: Entry;
  readonly at: number;
  /** Its name as a string literal. */
  readonly name: string;
  /** The access to it on an instance: `["x"]`, or `[0]` for a tuple. */
  readonly key: string;
  /** The variable that holds its value. */
  readonly value: string;
}

export const termsOf = (shape: Blueprint, fields = shape.fields): Term[] =>
  fields.map((entry, at) => {
    const name = JSON.stringify(entry.name);
    return { entry, at, name, key: `[${shape.storage.tuple ? at : name}]`, value: `value${at}` };
  });

/** Leaves the block `usual`, after which the general code is called. A call in each place would keep V8 from inlining. */
export const TO_GENERAL = 'break usual;';

/** The fields' variables, as a list of arguments. */
export const listed = (terms: Term[]): string => terms.map((term) => term.value).join();

/** Statements that make the list `name` of the fields' variables, with a hole for each that is `MISSING`. */
export const listWithHoles = (name: string, terms: Term[]): string => js`
  const ${name} = new Array(${terms.length});
  ${terms.map(({ at, value }) => js`if (${value} !== MISSING) ${name}[${at}] = ${value};`)}`;

/** A statement that stores a field on the instance `self`. */
export const assignment = (self: string, term: Term, value = term.value): string =>
  js`${self}${term.key} = ${value};`;

/** A condition that holds if it does for every field. */
export const forAll = (terms: Term[], condition: (term: Term) => string): string =>
  terms.map(condition).join('&&') || 'true';

type Fragment = string | number | false | undefined | Fragment[];

const textOf = (fragment: Fragment): string =>
  Array.isArray(fragment)
    ? fragment.map(textOf).join('')
    : fragment === false
      ? ''
      : `${fragment ?? ''}`;

/**
 * Source text. A list is joined, and `false` leaves nothing. The build strips the white space and
 * the comments from these templates, so a space that must stay belongs between two words.
 */
export const js = (texts: TemplateStringsArray, ...fragments: Fragment[]): string =>
  texts.reduce((source, text, at) => source + textOf(fragments[at - 1]) + text);

let isRefused = false;
let serial = 0;

/** Runs source text with a shape and `extras` in scope; `undefined` if it does not compile here. */
export function compile<T>(shape: Blueprint, extras: Dict, body: string): T | undefined {
  if (isRefused) return undefined;
  const { mailbox, blank } = shape;
  const scope = {
    shape,
    ...{ mailbox, blank, keywordsIn },
    SHAPE,
    CLEARED,
    MISSING,
    isPlain,
    hasOwn: Object.prototype.hasOwnProperty,
    prototypeOf: Object.getPrototypeOf,
    ...extras,
  };
  let run;
  try {
    // Equal sources would share their inline caches, so each gets a number.
    run = new Function(...Object.keys(scope), `"use strict";${body}//${serial++}`);
  } catch (error) {
    // Any other error is a refusal. These are about this one source, or about the room on the stack.
    isRefused = !/^(Syntax|Range|Internal)Error/.test(`${error}`);
  }
  return run?.(...Object.values(scope));
}

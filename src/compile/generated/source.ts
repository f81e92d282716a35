// What the fast paths share. Each of them either gives the answer of the general code or calls it.
// Names enter the source only as quoted strings, and values only as arguments.
import type { Entry } from '../../field/entry.js';
import { SHAPE, type Shape } from '../../record/shape.js';
import { isPlain } from '../../value/kind.js';
import type { Dict } from '../../value/protocol.js';

let refused = false;
let serial = 0;

/** Runs source text with a shape and `extras` in scope; `undefined` where that is not allowed. */
export function compile<T>(shape: Shape, extras: Dict, body: string): T | undefined {
  const { hasOwnProperty: own } = Object.prototype;
  const scope = { shape, names: shape.names, SHAPE, isPlain, own, is: Object.is, ...extras };
  let run;
  try {
    // Equal sources would share their inline caches, so each gets a number.
    run = refused || new Function(...Object.keys(scope), `"use strict";${body}//${serial++}`);
  } catch {
    refused = true;
  }
  return refused ? undefined : (run as (...args: unknown[]) => T)(...Object.values(scope));
}

/** The source for one field, given its property access and its variable. */
export type Template = (key: string, variable: string, entry: Entry, at: number) => string | false;

/** Joins the source for each field. Without a template, it lists their variables. */
export type Each = (template?: Template, separator?: string) => string;

/** The `Each` over some of a shape's fields. */
export const over =
  (shape: Shape, fields = shape.fields): Each =>
  (template = (_, variable) => variable, separator = ',') =>
    fields
      .map((entry, at) =>
        template(`[${shape.storage.tuple ? at : JSON.stringify(entry.name)}]`, `a${at}`, entry, at),
      )
      .filter(Boolean)
      .join(separator);

/**
 * Source that moves the keywords in `o` to the fields' variables and counts the required ones in
 * `r`, or else runs `otherwise`. Reading a property first lets V8 fold the prototype check away;
 * `o?.[SHAPE]` would not. With `expectsAll` it first looks for every field, in order.
 */
export function readKeywords(shape: Shape, otherwise: string, expectsAll?: boolean): string {
  const { fields } = shape;
  const each = over(shape);
  // A switch tries names in turn, but jumps straight to a number.
  const byIndex = fields.length > 40;
  const inOrder =
    `for(const k in o)if(k!==names[r++]||!own.call(o,k)){r=0;break}` +
    `if(r===${fields.length}){${each((_, variable, entry) => `${variable}=o[${JSON.stringify(entry.name)}]`)}}else `;
  return (
    `if(typeof o!=="object"||o===null||o[SHAPE]||!isPlain(o))${otherwise}let r=0;` +
    (expectsAll ? inOrder : '') +
    `{r=0;for(const k in o){if(!own.call(o,k))${otherwise}switch(${byIndex ? 'shape.indexes.get(k)' : 'k'}){` +
    each(
      (_, variable, { name, required, init }, at) =>
        init !== false &&
        `case ${byIndex ? at : JSON.stringify(name)}:${variable}=o[k];${required ? 'r++;' : ''}break;`,
      '',
    ) +
    `default:${otherwise}}}}`
  );
}

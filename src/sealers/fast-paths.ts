// Per-class code for the common cases. Each function here either gives the answer of the general
// code or calls it. Names enter the source only as quoted strings, and values only as arguments.
import type { Entry } from '../field/entry.js';
import { clone, mutableKind } from '../value/clone.js';
import { order } from '../value/compare.js';
import { equalFields, FUEL, same, settle } from '../value/equals.js';
import { isPlain } from '../value/kind.js';
import {
  COMPARISON,
  SUPPLIED,
  type Class,
  type Comparison,
  type Dict,
  type Value,
} from '../value/protocol.js';
import { construct } from './construct.js';
import { copyRecord } from './copy.js';
import { KEYWORDS } from './kw.js';
import { SHAPE, type Shape } from './shape.js';

/** How a generated constructor calls `super`. */
export interface Delegation {
  /** How many leading fields are the parent's to store. */
  count: number;
  /** From this index on, the parent's constructor is not known to take the field. */
  arity?: number;
}

let refused = false;
let serial = 0;

function compile<T>(scope: Dict, body: string): T | undefined {
  let run;
  try {
    // Equal sources would share their inline caches, so each gets a number.
    run = refused || new Function(...Object.keys(scope), `"use strict";${body}//${serial++}`);
  } catch {
    refused = true;
  }
  return refused ? undefined : (run as (...args: unknown[]) => T)(...Object.values(scope));
}

type Template = (key: string, index: number, entry: Entry) => string | false;

const each = (shape: Shape, fields: readonly Entry[], template: Template, separator = ''): string =>
  fields
    .map((entry, at) =>
      template(`[${shape.storage.tuple ? at : JSON.stringify(entry.name)}]`, at, entry),
    )
    .filter(Boolean)
    .join(separator);

const isSimple = ({ checked, options, fields, positional }: Shape): boolean =>
  !checked &&
  !options.positionalOnly &&
  options.initializer !== false &&
  positional.length === fields.length;

// Moves the keywords in `o` to the variables a0, a1, ..., and counts the required ones in `r`.
const readKeywords = (shape: Shape, otherwise: string): string =>
  `for(const k in o)switch(own.call(o,k)?k===names[i]?i++:shape.indexes.get(k):-1){` +
  each(
    shape,
    shape.fields,
    (_, at, { required }) => `case ${at}:a${at}=o[k];${required ? 'r++;' : ''}break;`,
  ) +
  `default:${otherwise}}`;

const scopeOf = (shape: Shape): Dict => ({
  shape,
  names: shape.names,
  isPlain,
  own: Object.prototype.hasOwnProperty,
});

/**
 * A constructor for a class whose fields are positional and unchecked.
 * @example fastConstructor(shape, undefined, undefined) ?? generalConstructor(shape)
 */
export function fastConstructor(
  shape: Shape,
  parent: Class | undefined,
  { count, arity = count }: Delegation = { count: 0 },
): Class | undefined {
  if (!isSimple(shape)) return undefined;
  const { fields, storage } = shape;
  const all = (template: Template, separator?: string): string =>
    each(shape, fields, template, separator);
  const scope: Dict = {
    ...scopeOf(shape),
    parent,
    clone,
    KEYWORDS,
    lock: storage.lock,
    general: (target: Class, self: Value, ...args: unknown[]) =>
      construct(shape, target, self, args),
  };
  fields.forEach((entry, at) => entry.required || (scope[`d${at}`] = entry.default));
  const required = fields.filter((entry) => entry.required).length;
  const general = `return general(new.target,${parent ? 0 : 'this'},...arguments);`;
  const variables = all((_, at) => `a${at}`, ',');
  return compile(
    scope,
    `return class ${parent ? 'extends parent' : ''}{constructor(${variables}){` +
      `const n=arguments.length;if(shape.claim!==undefined)${general}` +
      `if(n===1&&isPlain(a0)){const o=a0;let i=0,r=0;a0=undefined;${readKeywords(shape, general)}` +
      `if(r<${required})${general}}` +
      `else if(n<${required}||n>${fields.length}` +
      `${all((_, at) => `||typeof a${at}==="function"&&a${at}[KEYWORDS]`)})${general}` +
      (count === 1 ? `if(isPlain(a0))${general}` : '') +
      (parent ? `super(${all((_, at) => at < count && `a${at}`, ',')});` : '') +
      all((key, at, entry) => {
        if (at < count) {
          return at >= arity && `if(!Object.is(this${key},a${at})&&a${at}!==undefined)${general}`;
        }
        const fallback = mutableKind(entry.default) ? `clone(d${at})` : `d${at}`;
        return `this${key}=${entry.required ? '' : `a${at}===undefined?${fallback}:`}a${at};`;
      }) +
      `${storage.lock ? 'lock(this)' : ''}}}`,
  );
}

function comparingSource(shape: Shape, fields: readonly Entry[]): string {
  const all = (template: Template, separator?: string): string =>
    each(shape, fields, template, separator);
  const twins = (a: string): string =>
    `(typeof b==="object"&&b!==null&&${a}[COMPARISON]===comparison&&` +
    `b[COMPARISON]===comparison&&protoOf(${a})===protoOf(b))`;
  return (
    `function step(a,b,w){if(!${twins('a')}||--w.fuel<1)return same(a,b,w);let x,y;return ` +
    all((key) => `((x=a${key})===(y=b${key})||(x?.equals?.[SUPPLIED]??same)(x,y,w))`, '&&') +
    `}const methods={__proto__:null,equals(b){if(!${twins('this')})return equalFields(this,b);let x,y;` +
    `if(${all((key) => `(x=this${key})===(y=b${key})`, '&&')})return true;` +
    `if(typeof x!=="object"&&x===x)return false;` +
    `const w={fuel:FUEL};return this.equals===methods.equals?step(this,b,w)&&settle(w):equalFields(this,b)},` +
    `compare(b){if(${twins('this')}){let x,y;` +
    `if(${all((key) => `(x=this${key})===(y=b${key})`, '&&')})return 0;` +
    `if(typeof x==="number"?typeof y==="number":typeof x==="string"&&typeof y==="string"){` +
    `if(x<y)return -1;if(x>y)return 1}}return order(this,b,true)}};methods.equals[SUPPLIED]=step;`
  );
}

// If the user's constructor throws or changes a field, the general code finds out why.
function copyingSource(shape: Shape): string {
  const all = (template: Template, separator?: string): string =>
    each(shape, shape.fields, template, separator);
  const general = 'return copyRecord(this,o);';
  return (
    `methods.copy={copy(o){if(this[SHAPE]!==shape||!isPlain(o))${general}` +
    `let i=0,r=0,${all((key, at) => `a${at}=this${key}`, ',')};${readKeywords(shape, general)}` +
    (shape.fields.length === 1 ? `if(isPlain(a0))${general}` : '') +
    `try{const c=new this.constructor(${all((_, at) => `a${at}`, ',')});` +
    `if(${all((key, at) => `is(c${key},a${at})`, '&&')})return c}catch{}${general}}}.copy;`
  );
}

/**
 * `equals`, `compare` and `copy` for one class, as far as its options allow.
 * @example fastMethods(shape, comparison, shape.fields)?.equals
 */
export function fastMethods(
  shape: Shape,
  comparison: Comparison | undefined,
  compared: readonly Entry[],
): Dict | undefined {
  const counted = compared.filter((entry) => entry.compare !== false);
  const compares =
    comparison && counted.length && !counted.some((entry) => typeof entry.compare === 'function');
  return compile(
    {
      ...scopeOf(shape),
      ...{ comparison, COMPARISON, SUPPLIED, SHAPE, FUEL },
      ...{ same, settle, equalFields, order, copyRecord },
      protoOf: Object.getPrototypeOf,
      is: Object.is,
    },
    (compares ? comparingSource(shape, counted) : 'const methods={__proto__:null};') +
      (isSimple(shape) ? copyingSource(shape) : '') +
      'return methods',
  );
}

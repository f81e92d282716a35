import type { Entry } from '../field/entry.js';
import { clone, mutableKind } from '../value/clone.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { compile, over, readKeywords } from './codegen.js';
import { construct } from './construct.js';
import { keywordsIn } from './kw.js';
import { takesAllForms, type Shape } from './shape.js';

/** How a generated constructor calls `super`. */
export interface Delegation {
  /** How many leading fields are the parent's to store. */
  count: number;
  /** From this index on, the parent's constructor is not known to pass the field on. */
  trusted?: number;
}

function defaultOf(entry: Entry, variable: string): string {
  const kind = mutableKind(entry.default);
  const copy = kind ? `clone(${variable})` : variable;
  return kind === 'Array' ? `${variable}.length?${copy}:[]` : copy;
}

/**
 * A constructor for a class whose fields are all positional. All but the stores live in
 * functions beside it, because V8 inlines only small ones.
 * @example fastConstructor(shape, undefined, undefined) ?? generalConstructor(shape)
 */
export function fastConstructor(
  shape: Shape,
  parent: Class | undefined,
  { count, trusted = count }: Delegation = { count: 0 },
): Class | undefined {
  if (!takesAllForms(shape)) return undefined;
  const { fields, storage } = shape;
  const each = over(shape);
  const scope: Dict = {
    parent,
    clone,
    lock: storage.lock,
    fill: shape.checked,
    anyKw: (...args: unknown[]) => args.some(keywordsIn),
    general: (target: Class, self: Value, ...args: unknown[]) =>
      construct(shape, target, self, args),
  };
  fields.forEach((entry, at) => entry.required || (scope[`d${at}`] = entry.default));
  const required = fields.filter((entry) => entry.required).length;
  const general = 'return general(t,self,o);';
  const fillsArray = parent === (Array as unknown) && !shape.checked;
  const assign = (self: string): string =>
    each((key, variable, entry, at) => {
      const choice = entry.required ? '' : `${variable}===undefined?${defaultOf(entry, `d${at}`)}:`;
      const isStored = fillsArray ? at && entry.required : at < count;
      return !isStored && `${self}${key}=${choice}${variable};`;
    }, '');
  const store = (self: string): string =>
    (shape.checked ? `fill(${self},[${each()}]);` : assign(self)) +
    (storage.lock ? `lock(${self});` : '');
  // The `null` is not taken for a length, and keeps V8 from a form for numbers that is slow to freeze.
  const passed = each((_, variable, __, at) =>
    fillsArray ? (at ? variable : 'null') : at < count && variable,
  );
  const lost = each(
    (key, variable, _, at) =>
      at >= trusted &&
      at < count &&
      `this${key}!==${variable}&&${variable}!==undefined&&!is(this${key},${variable})`,
    '||',
  );
  const self = parent ? 'undefined' : 'this';
  return compile<Class>(
    shape,
    scope,
    `function unusual(n,${each()}){` +
      `return shape.claim!==undefined||n<${required}||n>${fields.length}||` +
      `${count === 1 ? '' : 'n===1&&'}isPlain(a0)||` +
      `(${each((_, variable) => `typeof ${variable}==="function"`, '||')})&&anyKw(${each()})}` +
      `function byKeywords(t,self,o){if(shape.claim!==undefined)${general}` +
      `let ${each()};${readKeywords(shape, general)}if(r<${required})${general}` +
      (parent
        ? `if(unusual(${fields.length},${each()}))${general}return Reflect.construct(Base,[${each()}],t)}`
        : `${store('self')}return self}`) +
      `class Base${parent ? ' extends parent' : ''}{constructor(${each()}){` +
      `if(unusual(arguments.length,${each()}))return arguments.length===1?` +
      `byKeywords(new.target,${self},a0):general(new.target,${self},...arguments);` +
      (parent ? `super(${passed});` : '') +
      (lost && `if(${lost})return general(new.target,undefined,...arguments);`) +
      `${store('this')}}}return Base`,
  );
}

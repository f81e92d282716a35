import { isPositional, type Entry } from '../../field/entry.js';
import { construct } from '../../record/construct.js';
import { keywordsIn } from '../../record/kw.js';
import { takesAllForms, type Shape } from '../../record/shape.js';
import { clone, mutableKind } from '../../value/clone.js';
import type { Class, Dict, Value } from '../../value/protocol.js';
import { compile, over, readKeywords } from './source.js';

/** How a generated constructor calls `super`. */
export interface Delegation {
  /** How many leading fields are the parent's to store. */
  count: number;
  /** From this index on, the parent's constructor is not known to pass the field on. */
  trusted?: number;
}

// The field's value, or else its default. That is `d0` for the first field, and so on.
function orDefault(variable: string, entry: Entry, at: number): string {
  if (entry.required) return variable;
  const kind = mutableKind(entry.default);
  const copy = kind ? `clone(d${at})` : `d${at}`;
  return `${variable}!==undefined?${variable}:${kind === 'Array' ? `!d${at}.length?[]:` : ''}${copy}`;
}

// Stores on `self` the fields that `super` has not, and locks it.
function storeSource(
  shape: Shape,
  self: string,
  isStored: (entry: Entry, at: number) => boolean,
): string {
  const { checked, storage } = shape;
  const each = over(shape);
  const assign = each(
    (key, variable, entry, at) =>
      !isStored(entry, at) && `${self}${key}=${orDefault(variable, entry, at)};`,
    '',
  );
  const lock = storage.lock ? `lock(${self});` : '';
  if (!checked) return assign + lock;
  // A test that throws is a fault for `fill` to report. A default is kept, so it is copied once.
  const test = checked.accepts
    ? `try{ok=${each((_, variable, entry, at) => `t${at}(${entry.required ? '' : `${variable}=`}${orDefault(variable, entry, at)})`, '&&')}}catch{}`
    : '';
  // Even where they never run, the assignments tell V8 how much room an instance needs.
  return `let ok;${test}if(ok){${assign}}else fill(${self},[${each()}]);${lock}`;
}

/**
 * A constructor for calls by position alone or by keywords alone. All but the stores live in
 * functions beside it, because V8 inlines only small ones. `arguments` is spread only off the
 * common paths, because Bun allocates it then.
 */
export function fastConstructor(
  shape: Shape,
  parent: Class | undefined,
  { count, trusted = count }: Delegation = { count: 0 },
): Class | undefined {
  const { fields, positional, options, storage, checked } = shape;
  if (parent ? !takesAllForms(shape) : options.positionalOnly || options.initializer === false) {
    return undefined;
  }
  const each = over(shape);
  const scope: Dict = {
    parent,
    clone,
    lock: storage.lock,
    fill: checked,
    anyKw: (...args: unknown[]) => args.some(keywordsIn),
    general: (target: Class, self: Value, ...args: unknown[]) =>
      construct(shape, target, self, args),
  };
  fields.forEach((entry, at) => entry.required || (scope[`d${at}`] = entry.default));
  checked?.accepts?.forEach((test, at) => (scope[`t${at}`] = test));

  const parameters = positional.length ? positional.map((at) => `a${at}`) : ['o'];
  const locals = each((_, variable, entry) => !isPositional(entry) && `let ${variable};`, '');
  const required = fields.filter((entry) => entry.required);
  const fewest = required.every(isPositional) ? required.length : Infinity;
  const unusual =
    `function unusual(n,${parameters}){` +
    `return shape.claim!==undefined||n<${fewest}||n>${positional.length}||` +
    `${count === 1 ? '' : 'n===1&&'}isPlain(${parameters[0]})||` +
    `(${parameters.map((name) => `typeof ${name}==="function"`).join('||')})&&anyKw(${parameters})}`;

  // A tuple's values go to `Array`, with `null` for the first. That cannot be taken for a length,
  // and it keeps V8 from a layout for numbers that is slow to freeze.
  const fillsArray = parent === (Array as unknown) && !checked;
  const passed = each((_, variable, __, at) =>
    fillsArray ? (at ? variable : 'null') : at < count && variable,
  );
  const store = (self: string): string =>
    storeSource(shape, self, (entry, at) => (fillsArray ? at > 0 && entry.required : at < count));
  const lost = each(
    (key, variable, _, at) =>
      at >= trusted &&
      at < count &&
      `this${key}!==${variable}&&${variable}!==undefined&&!is(this${key},${variable})`,
    '||',
  );

  // Compiled on first use, since a class is often built in one way only.
  scope.compileKeywords = (type: Class, isUnusual: unknown): unknown => {
    const general = 'return general(t,self,o);';
    const source =
      `return function(t,self,o){if(shape.claim!==undefined)${general}let ${each()};` +
      `${readKeywords(shape, general, required.length === fields.length)}if(r<${required.length})${general}` +
      (parent
        ? `if(unusual(${fields.length},${parameters}))${general}return Reflect.construct(Base,[${parameters}],t)}`
        : `${store('self')}return self}`);
    return compile(shape, { ...scope, Base: type, unusual: isUnusual }, source) ?? scope.general;
  };
  const context = `new.target,${parent ? 'undefined' : 'this'}`;
  return compile<Class>(
    shape,
    scope,
    `${unusual}let byKeywords=(...args)=>(byKeywords=compileKeywords(Base,unusual))(...args);class Base${parent ? ' extends parent' : ''}{constructor(${parameters}){` +
      `if(unusual(arguments.length,${parameters}))return arguments.length===1?` +
      `byKeywords(${context},${parameters[0]}):general(${context},...arguments);${locals}` +
      (parent ? `super(${passed});` : '') +
      (lost && `if(${lost})return general(${context},...arguments);`) +
      `${store('this')}}}return Base`,
  );
}

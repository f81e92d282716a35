import { clone, mutableKind } from '../value/clone.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { compile, over, readKeywords } from './codegen.js';
import { construct } from './construct.js';
import { keywordsIn } from './kw.js';
import { SHAPE, takesAllForms, type Shape } from './shape.js';

/** How a generated constructor calls `super`. */
export interface Delegation {
  /** How many leading fields are the parent's to store. */
  count: number;
  /** From this index on, the parent's constructor is not known to pass the field on. */
  trusted?: number;
}

const callable = (key: 'call' | 'apply'): PropertyDescriptor => ({
  value(this: Class, self: Value, ...rest: unknown[]): unknown {
    const args = (key === 'call' ? rest : (rest[0] ?? [])) as unknown[];
    return Object.hasOwn(this.prototype, SHAPE)
      ? Reflect.construct(this, args, self.constructor)
      : Reflect.apply(this, self, args);
  },
  writable: true,
  configurable: true,
});

// A subclass compiled to ES5 calls its base with `call` or `apply`, which a class would refuse.
const CALLABLE = {
  call: /* @__PURE__ */ callable('call'),
  apply: /* @__PURE__ */ callable('apply'),
};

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
  const general = 'return general(t,self,...args);';
  const assign = (self: string): string =>
    each((key, variable, entry, at) => {
      const fallback = mutableKind(entry.default) ? `clone(d${at})` : `d${at}`;
      const choice = entry.required ? '' : `${variable}===undefined?${fallback}:`;
      return at >= count && `${self}${key}=${choice}${variable};`;
    }, '');
  const store = (self: string): string =>
    (shape.checked ? `fill(${self},[${each()}]);` : assign(self)) +
    (storage.lock ? `lock(${self});` : '');
  // A tuple starts at its full length: one that grows keeps spare room.
  const passed =
    parent === (Array as unknown) && !shape.checked
      ? fields.length
      : each((_, variable, __, at) => at < count && variable);
  const lost = each(
    (key, variable, _, at) =>
      at >= trusted &&
      at < count &&
      `this${key}!==${variable}&&${variable}!==undefined&&!is(this${key},${variable})`,
    '||',
  );
  const type = compile<Class>(
    shape,
    scope,
    `function unusual(${each()}){const n=arguments.length;` +
      `return shape.claim!==undefined||n<${required}||n>${fields.length}||` +
      `${count === 1 ? '' : 'n===1&&'}isPlain(a0)||` +
      `(${each((_, variable) => `typeof ${variable}==="function"`, '||')})&&anyKw(...arguments)}` +
      `function byKeywords(t,self,...args){if(args.length!==1||shape.claim!==undefined)${general}` +
      `const o=args[0];let ${each()};${readKeywords(shape, general)}if(r<${required})${general}` +
      (parent
        ? `if(unusual(${each()}))${general}return Reflect.construct(Base,[${each()}],t)}`
        : `${store('self')}return self}`) +
      `class Base${parent ? ' extends parent' : ''}{constructor(${each()}){` +
      `if(unusual(...arguments))return byKeywords(new.target,${parent ? 'undefined' : 'this'},...arguments);` +
      (parent ? `super(${passed});` : '') +
      (lost && `if(${lost})return general(new.target,undefined,...arguments);`) +
      `${store('this')}}}return Base`,
  );
  if (type) Object.defineProperties(type, CALLABLE);
  return type;
}

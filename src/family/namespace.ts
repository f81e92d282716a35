import { comparable, printable } from '../core/class/methods.js';
import { className, misuse, quote, sortOf } from '../core/value/errors.js';
import { isPlain } from '../core/value/kind.js';
import {
  COMPARISON,
  defineData,
  defineMember,
  type Dict,
  INSPECT,
  PRINTING,
  supply,
  type Value,
} from '../core/value/protocol.js';
import { inspectRecord } from '../core/value/repr.js';
import type { NamespaceClass } from '../static-types/introspect.js';

const sortedNames = (bag: Value): string[] => Object.keys(bag).sort();

function createNamespace(): unknown {
  class Namespace {
    constructor(values: unknown = {}) {
      const owner = className(this.constructor);
      if (!isPlain(values)) throw misuse(owner, `got ${sortOf(values)}. Pass a plain object.`);
      for (const [name, value] of Object.entries(values)) {
        if (/^(equals|compare|hashCode|toString|constructor)$/.test(name)) {
          throw misuse(owner, `other code calls ${quote(name)} by protocol. Rename it.`);
        }
        // Assignment would take `__proto__` for the prototype.
        defineData(this, name, value);
      }
    }
  }
  const { prototype } = Object.defineProperty(Namespace, 'name', { value: 'Namespace' });
  const methods: Dict = { ...comparable, ...printable, [INSPECT]: inspectRecord };
  for (const key of Reflect.ownKeys(methods)) supply(prototype, key, methods[key]);
  defineMember(prototype, COMPARISON, {
    values: (bag: Value) => sortedNames(bag).flatMap((name) => [name, bag[name]]),
  });
  defineMember(prototype, PRINTING, {
    fields: (bag: Value) => sortedNames(bag).map((name) => ({ name })),
  });
  return Namespace;
}

/**
 * An open bag of properties, with equality and a readable repr.
 * @example
 * String(new Namespace({ b: 2, a: 1 })); // Namespace(a=1, b=2)
 */
export const Namespace = /* @__PURE__ */ createNamespace() as NamespaceClass;

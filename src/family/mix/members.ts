import { LINK } from '../../core/chain/seal.js';
import { className, misuse } from '../../core/value/errors.js';
import { isObject } from '../../core/value/kind.js';
import { defineData, defineMember, isSupplied, supply } from '../../core/value/protocol.js';
import type { Class, Dict, Value } from '../../core/value/protocol.js';
import { PARTS, type Part } from './parts.js';

const OWN_STATICS: PropertyKey[] = [
  'name',
  'length',
  'prototype',
  'displayName',
  'arguments',
  'caller',
  Symbol.hasInstance,
  LINK,
];

// An object has one prototype chain, so `instanceof` has to learn of the others from the class.
function teachInstanceof(type: Dict): void {
  const usual = type[Symbol.hasInstance] as (value: unknown) => boolean;
  if (isSupplied(usual)) return;
  function hasInstance(this: Class, value: unknown): boolean {
    return (
      usual.call(this, value) ||
      (isObject(value) && !!(value[PARTS] as unknown[] | undefined)?.includes(this.prototype))
    );
  }
  supply(type, Symbol.hasInstance, hasInstance);
}

// Like an inherited static, it follows its owner until a subclass assigns its own.
const forwarded = (owner: object, key: PropertyKey): PropertyDescriptor => ({
  get() {
    return Reflect.get(owner, key, this);
  },
  set(value) {
    if (Object.getOwnPropertyDescriptor(owner, key)?.set) Reflect.set(owner, key, value, this);
    else defineData(this, key, value);
  },
  configurable: true,
});

const takingNoArguments = (parent: Class): Class =>
  class extends parent {
    constructor() {
      super();
    }
  };

/**
 * A class that descends from `main` and has the members of all parts. The leftmost part wins a name, and a
 * shared ancestor comes after all its children. Its constructor is empty, unless it `runsMain`.
 */
export function gatherMembers(parts: Part[], main: Part, runsMain: boolean): Class {
  const levels = parts
    .flatMap((part) => part.lineage)
    .filter((level, at, all) => all.lastIndexOf(level) === at);
  const others = levels
    .filter((level) => !main.lineage.includes(level))
    .map((level) => level.constructor);
  const frozen = others.find((type) => !Object.isExtensible(type));
  if (frozen) {
    throw misuse(
      'mix',
      `${className(frozen)} is frozen, so instanceof could not hold. Put it first.`,
    );
  }
  for (const type of others.reverse()) teachInstanceof(type as unknown as Dict);

  const members = runsMain
    ? takingNoArguments(main.type)
    : (function (): void {} as unknown as Class);
  Object.setPrototypeOf(members, main.type);
  Object.setPrototypeOf(members.prototype, main.type.prototype);
  const slots: unknown[] = [];
  for (const level of levels) {
    for (const key of Reflect.ownKeys(level)) {
      if (Object.hasOwn(members.prototype, key)) continue;
      Object.defineProperty(members.prototype, key, {
        ...Object.getOwnPropertyDescriptor(level, key),
        configurable: true,
      });
    }
    const type = level.constructor as unknown as Value;
    for (const key of Reflect.ownKeys(type)) {
      if (key === 'slots' && Array.isArray(type.slots)) slots.push(...type.slots);
      if (OWN_STATICS.includes(key) || Object.hasOwn(members, key)) continue;
      const { value, get } = Object.getOwnPropertyDescriptor(type, key)!;
      // What the main part has over an ancestor's static, as a tuple has over `Array.from`, is inherited.
      const isShadowed = main.lineage
        .slice(0, Math.max(main.lineage.indexOf(level), 0))
        .some((child) => Object.hasOwn(child.constructor, key));
      if (isSupplied(value) || isSupplied(get) || isShadowed) continue;
      Object.defineProperty(members, key, forwarded(type, key));
    }
  }
  if (slots.length) defineMember(members, 'slots', slots);
  defineMember(members.prototype, PARTS, [...new Set(parts.flatMap((part) => part.ancestry))]);
  return members;
}

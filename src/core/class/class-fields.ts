// Class fields are set after `super()`, and so can undo what it has stored.
import { equals } from '../value/equals.js';
import { misuseIn, quote } from '../value/errors.js';
import { type Class, isSupplied, memoize, ownerOf, type Value } from '../value/protocol.js';
import { classBodyOf } from './class-source.js';
import { type Shape, shapeOfClass } from './shape.js';
import { userClassesOf } from './user-code.js';

/** On a class: itself, once the general code has built a record and found no fault. The fast paths ask for this. */
export const CLEARED = Symbol.for('fieldchain.cleared');

/** The accessor that a class has over a field. */
export function accessorOver(prototype: Value, name: string): PropertyDescriptor | undefined {
  const level = ownerOf(prototype, name);
  const member = level ? Object.getOwnPropertyDescriptor(level, name) : undefined;
  return member && 'get' in member && !isSupplied(member.get) ? member : undefined;
}

const FIX = 'Remove that, or write declare before it.';

interface Findings {
  /** The fields that a class field replaces. */
  readonly replaced: string[];
  /** For a field with an accessor: a property that its setter must not keep it in. */
  readonly hazards: [name: string, property: string][];
}

/** Throws for a class field that is sure to lose a field's value. */
export const classFieldsOf = /* @__PURE__ */ memoize((type: Class): Findings => {
  const findings: Findings = { replaced: [], hazards: [] };
  const { fields, indexes, storage, passOn } = shapeOfClass(type) ?? {};
  for (const level of passOn ? [] : userClassesOf(type)) {
    const { classFields, resets, assigned } = classBodyOf(level);
    for (const name of shapeOfClass(level)!.names) {
      const entry = fields?.[indexes!.get(name)!];
      const initialiser = classFields.get(name);
      const isBare =
        /^\s*(void 0|undefined)?\s*([)}]|$)/.test(initialiser ?? '?') && !assigned.includes(name);
      if (isBare || (entry?.hidden && initialiser !== undefined)) {
        throw misuseIn(level, name, `is ${isBare ? 'reset' : 'shown'} by a class field. ${FIX}`);
      }
      if (!entry || assigned.includes(name)) continue;
      if (classFields.has(name)) findings.replaced.push(name);
      else if (!storage!.tuple && accessorOver(type.prototype, name))
        for (const property of resets) findings.hazards.push([name, property]);
    }
  }
  return findings;
});

/** Whether the getter of a field goes by a property. */
function isKeptIn(record: Value, name: string, property: string): boolean {
  const [value, held] = [record[name], record[property]];
  Reflect.set(record, property, undefined);
  try {
    return !equals(record[name], value);
  } catch {
    return true;
  } finally {
    Reflect.set(record, property, held);
  }
}

/** Throws if a setter has stored a field where a class field is about to be set. */
export function requireNoReset(shape: Shape, target: Class, record: Value): void {
  const { hazards } = classFieldsOf(target);
  // Generated code gives an accessor no part in a field that has options.
  const isUsual = !hazards.length && !shape.initializer?.overridesIn(target.prototype);
  // The outermost generated constructor ends last. A wrapper would pass the mark on to its class.
  if (isUsual && target.prototype.constructor === target && shapeOfClass(target) === shape)
    Reflect.defineProperty(target, CLEARED, { value: target });
  for (const [name, property] of hazards) {
    if (Object.hasOwn(record, property) && isKeptIn(record, name, property)) {
      throw misuseIn(
        target,
        name,
        `is kept in ${quote(property)}, which is reset by a class field. ${FIX}`,
      );
    }
  }
}

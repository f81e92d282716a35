// Class fields are set after `super()`, and so can undo what it has stored.
import { equals } from '../value/equals.js';
import { className, fieldMisuse, quote } from '../value/errors.js';
import { type Class, memoize, ownerOf, type Value } from '../value/protocol.js';
import { classBodyOf } from './class-source.js';
import { type Shape, shapeOfClass } from './shape.js';
import { userClassesOf } from './user-code.js';

/** On a class: itself, once the general code has built a record and found no fault. The fast paths ask for this. */
export const CLEARED = Symbol.for('fieldchain.cleared');

/** The accessor that a class has over a field. */
export function accessorOver(prototype: Value, name: string): PropertyDescriptor | undefined {
  const level = ownerOf(prototype, name);
  const member = level ? Object.getOwnPropertyDescriptor(level, name) : undefined;
  return member && 'get' in member ? member : undefined;
}

interface Findings {
  /** The fields that a class field replaces. */
  readonly replaced: string[];
  /** For a field with an accessor: a property that its setter must not keep it in, and the class that resets that. */
  readonly hazards: [name: string, property: string, level: Class][];
}

/** Throws for a class field that is sure to lose a field's value. */
export const classFieldsOf = /* @__PURE__ */ memoize((type: Class): Findings => {
  const findings: Findings = { replaced: [], hazards: [] };
  const { names, storage, passOn } = shapeOfClass(type) ?? {};
  for (const level of passOn ? [] : userClassesOf(type)) {
    const { classFields, resets, assigned } = classBodyOf(level);
    for (const name of shapeOfClass(level)!.names) {
      if (assigned.includes(name) || !names?.includes(name)) continue;
      if (/^\s*(void 0|undefined)?\s*$/.test(classFields.get(name) ?? '?')) {
        throw fieldMisuse(
          { label: className(level), name },
          'is reset to undefined by a class field. Remove that, or in TypeScript write declare before it.',
        );
      }
      if (classFields.has(name)) findings.replaced.push(name);
      else if (!storage!.tuple && accessorOver(type.prototype, name))
        for (const property of resets) findings.hazards.push([name, property, level]);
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
  // The outermost generated constructor ends last. A wrapper would pass the mark on to its class.
  if (!hazards.length && target.prototype.constructor === target && shapeOfClass(target) === shape)
    Reflect.defineProperty(target, CLEARED, { value: target });
  for (const [name, property, level] of hazards) {
    // A parent's class fields have been set already.
    const isLater = shapeOfClass(level)!.names.length >= shape.names.length;
    if (isLater && Object.hasOwn(record, property) && isKeptIn(record, name, property)) {
      throw fieldMisuse(
        { label: className(level), name },
        `is kept in ${quote(property)}, which is reset after super(). Remove that class field, or in TypeScript write declare before it.`,
      );
    }
  }
}

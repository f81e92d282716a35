import { shapeOfClass } from '../shape/shape.js';
import type { Class } from '../value/protocol.js';

/**
 * V8 gives a function a layout that it can optimise for only once that has served as a prototype.
 */
export function useAsPrototype(type: object): void {
  // The `delete` removes nothing, but without it bundlers drop the loop.
  const child = Object.create(type);
  for (const key in child) delete child[key];
}

/**
 * Takes a link, and so its Proxy, out from under the class that extends it, so that later instances
 * cost what hand-written ones do. A frozen class keeps the link, and still works.
 */
export function reparent(target: Class, link: object, sealed: Class): void {
  let child: object | null = target;
  while (child && Object.getPrototypeOf(child) !== link) child = Object.getPrototypeOf(child);
  if (!child || !Reflect.setPrototypeOf(child, sealed)) return;
  // Bun sizes a class's instances by the first function that makes a `this` for it. That was the link,
  // which stores no fields. Defining `prototype` again, unchanged, makes Bun measure anew.
  Reflect.defineProperty(target, 'prototype', { value: target.prototype });
  [sealed, target].forEach(useAsPrototype);
  shapeOfClass(sealed)?.onSubclass?.((child as Class).prototype);
}

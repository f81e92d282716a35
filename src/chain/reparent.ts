import type { Class } from '../value/protocol.js';

/**
 * Takes a link's Proxy out from under the class that extends it, so that later instances cost
 * what hand-written ones do. A frozen class keeps the Proxy, and still works.
 * @example reparent(Pizza, link, sealed)
 */
export function reparent(target: object, link: object, sealed: Class): void {
  let child: object | null = target;
  while (child && Object.getPrototypeOf(child) !== link) child = Object.getPrototypeOf(child);
  if (child && Reflect.setPrototypeOf(child, sealed)) {
    // V8 keeps `super()` on a slow path until the new parent has served as a prototype.
    for (const key in Object.create(target)) void key;
  }
}

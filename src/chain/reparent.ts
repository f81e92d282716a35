import type { Class } from '../value/protocol.js';

// V8 cannot optimise `super()` until each class has served as a prototype. The `delete` removes
// nothing, but without it bundlers drop the loop.
function useAsPrototype(type: object): void {
  const heir = Object.create(type);
  for (const key in heir) delete heir[key];
}

/**
 * Takes a link, and so its Proxy, out from under the class that extends it, so that later instances
 * cost what hand-written ones do. A frozen class keeps the link, and still works.
 */
export function reparent(target: object, link: object, sealed: Class): void {
  let child: object | null = target;
  while (child && Object.getPrototypeOf(child) !== link) child = Object.getPrototypeOf(child);
  if (child && Reflect.setPrototypeOf(child, sealed)) [sealed, target].forEach(useAsPrototype);
}

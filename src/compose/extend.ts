import { factory } from '../chain/factory.js';
import { shapeOfClass } from '../shape/shape.js';
import type { Extend } from '../static-types/compose.js';
import { className } from '../value/errors.js';
import { refuseExtraUnlessMapped } from '../value/extra-arguments.js';
import type { Class } from '../value/protocol.js';
import { parentFrom, sealChild } from './child.js';

const builders = /* @__PURE__ */ new WeakMap<Class, unknown>();

/**
 * Continues a class with more fields. A record's own fields come first, and naming one again
 * replaces its options in place. Any other class is constructed without arguments.
 * @example
 * class Point3 extends extend(Point).z(0) {}
 * class HttpError extends extend(Error).status.message {}
 */
export const extend = ((source: unknown, ...extra: unknown[]): unknown => {
  refuseExtraUnlessMapped('extend', extra, 'For several parents, use mix.');
  const parent = parentFrom('extend', source);
  if (!builders.has(parent)) {
    builders.set(
      parent,
      factory((own, options) => sealChild(parent, own, options), {
        name: `extend(${className(parent)})`,
        publicOnly: shapeOfClass(parent)?.options.publicOnly,
      }),
    );
  }
  return builders.get(parent);
}) as Extend;

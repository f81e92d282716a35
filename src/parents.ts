// The functions that join a record class with other classes, as users call them.
import { factory } from './builders.js';
import { shapeOfClass } from './core/class/shape.js';
import { className } from './core/value/errors.js';
import { type Class, memoize } from './core/value/protocol.js';
import { convertLate } from './data/decode/build.js';
import { withStandardSchema } from './data/standard.js';
import { adopterOf } from './family/autoclass.js';
import { parentFrom, sealChild } from './family/child.js';
import { mixClasses } from './family/mix/mix.js';
import type { Autoclass, Extend, Mix } from './static-types/compose.js';

const builderFor = /* @__PURE__ */ memoize((parent: Class): unknown =>
  factory((own, options) => withStandardSchema(sealChild(parent, own, options)), {
    name: `extend(${className(parent)})`,
    publicOnly: shapeOfClass(parent)?.options.publicOnly,
  }),
);

/**
 * Continues a class with more fields. A record's own fields come first, and naming one again
 * replaces its options in place. Any other class is constructed without arguments.
 * @example
 * class Point3 extends extend(Point).z(0) {}
 * class HttpError extends extend(Error).status.message {}
 */
export const extend = ((source: unknown): unknown => {
  return builderFor(parentFrom('extend', source));
}) as Extend;

/**
 * Makes one base class from chains and classes. The leftmost part wins a method, every part's checks
 * apply, and `instanceof` holds for each. `InheritableFields` classes join their fields; other
 * parts must agree on the name in each position.
 * @example
 * class User extends mix(BareFields.id.name, ComparableMixin.id, PrintableMixin.id.name) {}
 */
export const mix = ((...sources: unknown[]): Class =>
  withStandardSchema(mixClasses(sources))) as unknown as Mix;

/**
 * Gives a class the methods of a chain, while it keeps its own parent and constructor. Use it as a
 * decorator, standard or legacy, or as a function. The class's own methods win.
 * @example
 * class Job extends EventEmitter {
 *   constructor(...args) {
 *     super();
 *     assignFields(this, args);
 *   }
 * }
 * autoclass(Fields.id.retries(0))(Job);
 */
export const autoclass = ((chain: unknown) => {
  const adopt = adopterOf(chain, { convertLate });
  return (source: unknown): Class => withStandardSchema(adopt(source));
}) as unknown as Autoclass;

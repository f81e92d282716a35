// Where a frozen record can keep state, if freezing also locks `#private` fields.
import { extend, FrozenFields, hash, mix, Struct, Tuple } from 'fieldchain';

const visits = new WeakMap();

for (const Base of [
  FrozenFields.side,
  extend(FrozenFields.side).label(''),
  Struct({ side: Object }),
  Tuple.side,
  mix(FrozenFields.side, class {}),
]) {
  class Square extends Base {
    get area() {
      return this.side[0] ** 2;
    }
    visit() {
      return visits.set(this, (visits.get(this) ?? 0) + 1).get(this);
    }
  }
  class Counted extends Base {
    #visits = 0;
    // React Native's Hermes profile compiles private members only in a class that has such a method.
    #next() {
      return ++this.#visits;
    }
    visit() {
      return this.#next();
    }
  }
  const side = Object.freeze([3]);
  const square = new Square({ side });
  // The second hash is the remembered one.
  const hashes = new Set([square, square, square.copy()].map((each) => hash(each)));
  let isRefused = false;
  try {
    new Counted({ side });
  } catch (error) {
    isRefused = /not extensible|non-extensible/.test(error.message);
  }
  console.log(square.area, square.visit(), square.visit(), hashes.size, isRefused);
}

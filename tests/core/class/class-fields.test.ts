// A class field with the name of a field.
import { extend, field, Fields, fromDict, InheritableFields, mix, Struct } from 'fieldchain';
import { COMPILERS } from '../../support/compilers';
import { refusal } from '../../support/errors';

const BASES = {
  'a chain': () => Fields.size,
  'a checked chain': () => Fields.size(field(Number)),
  'a Struct': () => Struct({ size: Number }, { frozen: false }),
  'a child': () => extend(Fields.size).more(0),
  'a mix': () => mix(Fields.size, class {}),
};
const DESCENDANTS = [
  (Box) => Box,
  (Box) => class extends Box {},
  (Box) => extend(Box).other(0),
  (Box) => mix(InheritableFields.size, Box),
];

describe.each(COMPILERS)('compiled by %s', (compiler, compile) => {
  describe.each(Object.entries(BASES))('over %s', (_, base) => {
    function define(body) {
      // A sibling has been at the fast paths before.
      const Base = base();
      for (let count = 0; count < 3; count++) new (class extends Base {})({ size: 1 });
      return new Function('Base', `${compile(`class Box extends Base { ${body} }`)}; return Box;`)(
        Base,
      );
    }

    // Without define semantics, tsc leaves such a field out.
    if (compiler !== 'tsc for ES2020') {
      test.each(['size;', 'a = 1; size', 'size = undefined; m() {}'])('%s is refused', (body) => {
        for (const derive of DESCENDANTS) {
          const Type = derive(define(body));
          for (const build of [() => new Type({ size: 1 }), () => fromDict(Type, { size: 1 })])
            expect(refusal(build)).toMatch(
              /^Box: field 'size' is reset by a class field.* declare/,
            );
        }
      });
    }

    test.each([
      'static size;',
      'm() { let size; return class { size; }; }',
      'sized; other = "size"',
      'size; constructor(given) { super(given); this.size = given.size; }',
      'constructor(given) { super(given); watch(this, "size"); function watch() {} }',
    ])('%s is left alone', (body) => expect(new (define(body))({ size: 1 }).size).toBe(1));

    test.each(['', 'static normalizes = true;'])('a value is never lost to one: %s', (flag) => {
      const Box = define(`${flag} size = 5;`);
      const message = /^Box: field 'size' was given 1, but the class stored 5\. A class field/;
      for (let round = 0; round < 3; round++) {
        expect([new Box({ size: 1 }).copy().size, fromDict(Box, { size: 5 }).size]).toEqual([5, 5]);
        expect(refusal(() => fromDict(Box, { size: 1 }))).toMatch(message);
        expect(refusal(() => new Box({ size: 5 }).copy({ size: 1 }))).toMatch(message);
      }
    });
  });

  test('a subclass with only class fields keeps the flag of its parent', () => {
    class Base extends Fields.name {
      static normalizes = true;
      constructor(name) {
        super(name.trim());
      }
    }
    const Box = new Function(
      'Base',
      `${compile('class Box extends Base { seen = 0; }')}; return Box;`,
    )(Base);
    expect(fromDict(Box, { name: ' a' }).name).toBe('a');
  });
});

// A hidden value is in no output.
import {
  asDict,
  BareFields,
  classSealer,
  ConvertibleMixin,
  extend,
  factory,
  field,
  Fields,
  fromDict,
  jsonSchemaOf,
  mix,
  PrintableMixin,
  tag,
} from 'fieldchain';
import { inspect } from 'node:util';
import { z } from 'zod';
import { faults, thrownBy } from '../../support/errors';

const outputsOf = (record) =>
  [String(record), inspect(record), JSON.stringify([record, asDict(record), record.asDict])].join();
const Private = factory(classSealer, { publicOnly: true });
const PrivateBare = factory(classSealer, { publicOnly: true, printable: false, comparable: false });
const derived = Fields.user.key(field({ derive: () => 'secret' }));
const hidden = Fields.user.key(field({ hidden: true }));
const printing = mix(PrintableMixin.user._key, ConvertibleMixin.user._key, PrivateBare.user);

test.each([
  () => new (mix(derived, hidden))('ann'),
  () => new (mix(hidden, derived))('ann'),
  () => new (mix(Fields.user.key(tag('secret')), hidden))('ann'),
  () => new (mix(Fields.user._key, Private.user))('ann', 'secret'),
  () => new (mix(PrintableMixin.user._key, BareFields.user._key, Private.user))('ann', 'secret'),
  () => new (extend(Private.user)._key)('ann', 'secret'),
  () => new (extend(mix(Private.user, PrintableMixin.user))._key)('ann', 'secret'),
  () => new (extend(printing)._key)('ann', 'secret'),
])('a field stays hidden through mix and extend, case %#', (make) => {
  expect(outputsOf(make())).toContain('ann');
  expect(outputsOf(make())).not.toContain('secret');
});

test('a chain that continues a publicOnly class does not print its default', () =>
  expect(String(extend(Private.user)._key('secret'))).not.toContain('secret'));

test('publicOnly keeps a default out of the JSON Schema of a class with no field options', () => {
  expect(jsonSchemaOf(Private.user._key('secret')).properties).toEqual({
    user: {},
    _key: { writeOnly: true },
  });
});

test.each([{ type: Number }, { validate: (key) => `${key} is refused` }])(
  'it stays out of the issues when its record is the data for another class: %p',
  (options) => {
    const target = Fields.key(field(options)).user(field(Number));
    const { message, issues } = thrownBy(() => fromDict(target, new hidden('ann', 'secret')));
    expect(issues.map(({ path }) => path[0]).sort()).toEqual(['key', 'user']);
    expect(message).toContain("got 'ann'");
    expect(message).not.toContain('secret');
  },
);

describe('a validator’s message', () => {
  const long = Array.from({ length: 150 }, (_, at) => at.toString(36).padStart(2, 'q')).join('');
  test.each([
    [long, (value) => `token ${value} is expired`],
    [long, (value) => `${'-'.repeat(195)}${value}`],
    [long, (value) => `token ${value.slice(20, 40)}... is expired`],
    ['hunter2', (value) => `${value.toUpperCase()} is weak`],
    ['a "quoted" and long secret', (value) => JSON.stringify(value)],
    [{ pins: [4711] }, (value) => `${value.pins} is taken`],
    [new URL('http://localhost/secret'), (value) => `${value} is down`],
  ])('is dropped if it quotes the value, case %#', (a, validate) => {
    class Inner extends Fields.a(field({ validate })) {}
    class One extends Fields.a(field({ validate, hidden: true })) {}
    class Outer extends Fields.a(field(Inner, { hidden: true })) {}
    for (const action of [
      () => new One({ a }),
      () => fromDict(One, { a }),
      () => fromDict(Outer, { a: { a } }),
    ])
      expect(thrownBy(action).message).toMatch(/^(One|Outer): a: is not valid$/);
  });

  test('is kept if it does not', () => {
    class One extends Fields.a(field({ validate: () => 'password is too short', hidden: true })) {}
    expect(faults(() => new One('password1'))).toEqual(['a: password is too short']);
  });
});

test('no default below a hidden field is in the JSON Schema', () => {
  class Login extends Fields.key(field(String, { default: 's3cr3t' })) {}
  const secret = z.string().default('s3cr3t');
  for (const type of [secret, [secret], z.object({ default: secret }), Login]) {
    for (const [hidden, isShown] of [
      [true, false],
      [false, true],
    ]) {
      const text = JSON.stringify(jsonSchemaOf(Fields.a(field(type, { hidden }))));
      expect(text.includes('s3cr3t')).toBe(isShown);
    }
  }
  const { a } = jsonSchemaOf(
    Fields.a(field(z.object({ default: secret }), { hidden: true })),
  ).properties;
  expect(a.properties).toEqual({ default: { type: 'string' } });
});

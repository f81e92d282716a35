import { type } from 'arktype';
import { field, Fields, fromDict, oneOf, Struct, tag, ValidationError } from 'fieldchain';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import * as v from 'valibot';
import { z } from 'zod';
import { thrownBy } from '../../support/errors';

const issuesOf = (a, data, options) =>
  thrownBy(() => fromDict(Struct({ a }), data, options)).issues;
const Fixed = Struct({ a: field(Number, { readonly: true }) });
const deep = Array.from({ length: 1001 }).reduce((inner) => [inner], []);

const CASES = [
  ['missing', {}, () => issuesOf(String, {})],
  [
    'missing',
    { expected: "'a', 'b'" },
    () => issuesOf(oneOf(Struct({ k: tag('a') }), Struct({ k: tag('b') })), { a: {} }),
  ],
  ['unknown', {}, () => issuesOf(String, { a: '', other: 1 })],
  ['type', { expected: 'a string' }, () => issuesOf(String, { a: 1 })],
  ['value', {}, () => issuesOf(Date, { a: '2025-01-31T09:30' })],
  ['min', { min: 2 }, () => issuesOf(field(Number, { min: 2 }), { a: 1 })],
  ['max', { max: 1, unit: 'character' }, () => issuesOf(field(String, { max: 1 }), { a: 'ab' })],
  ['pattern', { pattern: '/x/' }, () => issuesOf(field(String, { validate: /x/ }), { a: '' })],
  ['custom', {}, () => issuesOf(field({ validate: () => 'expected more' }), { a: 1 })],
  ['custom', {}, () => issuesOf(field({ validate: { 'expected more': () => false } }), { a: 1 })],
  ['custom', {}, () => issuesOf(field({ convert: JSON.parse }), { a: '{' })],
  ['custom', {}, () => new ValidationError('mine').issues],
  ['ambiguous', {}, () => issuesOf(oneOf(1, true), { a: '1' }, { coerce: true })],
  [
    'readonly',
    {},
    () => thrownBy(() => fromDict(Fixed, { a: 2 }, { base: new Fixed({ a: 1 }) })).issues,
  ],
  ['depth', { max: 1000 }, () => issuesOf(field({}), { a: deep })],
  ['more', { count: 5 }, () => issuesOf([String], { a: Array(1005).fill(1) })],
  ['missing', {}, () => Fields.a(field(Number))['~standard'].validate({}).issues],
];

test.each(CASES)('an issue has the code %s, and %j', (code, params, issues) => {
  const issue = issues().at(-1);
  expect([issue.code, issue.params]).toEqual([code, params]);
  expect(Object.keys(issue).filter((key) => key !== 'cause')).toEqual(['path', 'message']);
});

test('the manual lists just those codes', () => {
  const manual = readFileSync(join(__dirname, '../../../docs/data.md'), 'utf8');
  const table = /^\| Code [^]*?\n\n/m.exec(manual)[0];
  const listed = table
    .split('\n')
    .flatMap((row) => row.split('|')[1]?.match(/(?<=`)\w+(?=`)/g) ?? []);
  expect(listed.sort()).toEqual([...new Set(CASES.map(([code]) => code))].sort());
});

test.each([
  [z.string().min(3), 'too_small', { minimum: 3 }],
  [v.pipe(v.string(), v.minLength(3)), 'min_length', { requirement: 3 }],
  [type('string >= 3'), 'minLength', { rule: 3 }],
])("a schema's own code passes through, case %#", (schema, code, params) =>
  expect(issuesOf(schema, { a: 'x' })).toMatchObject([{ code, params }]),
);

test('so does that of a record that a converter builds', () => {
  const Inner = Struct({ n: field(Number, { max: 1 }) });
  const [issue] = issuesOf(field({ convert: (n) => new Inner({ n }) }), { a: 2 });
  expect([issue.path, issue.code, issue.params]).toEqual([['a', 'n'], 'max', { max: 1 }]);
});

describe('a hidden value is in no part of an error', () => {
  const secret = 'p@ss "wörd"\n1';
  const hidden = (options) => field(String, { hidden: true, ...options });
  const everything = (action) => {
    const error = thrownBy(action);
    expect(error).toBeInstanceOf(ValidationError);
    return inspect(error, { showHidden: true, depth: 9 });
  };
  const FORMS = [
    String,
    JSON.stringify,
    encodeURIComponent,
    (text) => new URLSearchParams({ text }).toString(),
    (text) => text.replace(/[^\w ]/g, (char) => `&#${char.charCodeAt(0)};`),
    (text) => Buffer.from(text).toString('base64url'),
    (text) => Buffer.from(text).toString('hex'),
  ];

  test.each(FORMS)('where a callback or a constructor quotes it, case %#', (form) => {
    const quoting = (value) => `no: ${form(value)}`;
    class Login extends Struct({ pw: hidden() }) {}
    const throwing = (Base, read, isLate) =>
      class extends Base {
        constructor(given) {
          if (!isLate && read(given) === secret) throw new Error(quoting(secret));
          super(given);
          if (read(given) === secret) throw new Error('no', { cause: { text: quoting(secret) } });
        }
      };
    const cases = [
      [
        Struct({ pw: hidden({ validate: (pw) => pw !== secret || quoting(pw) }) }),
        (pw) => ({ pw }),
      ],
      [
        Struct({
          pw: hidden(),
          b: field({ validate: (_, { pw }) => pw !== secret || quoting(pw) }),
        }),
        (pw) => ({ pw, b: 1 }),
      ],
      [throwing(Login, ({ pw }) => pw), (pw) => ({ pw })],
      [throwing(Login, ({ pw }) => pw, true), (pw) => ({ pw })],
      [throwing(Struct({ login: Login }), ({ login }) => login.pw), (pw) => ({ login: { pw } })],
    ];
    for (const [Type, dataWith] of cases) {
      for (let round = 0; round < 3; round++) {
        expect(everything(() => fromDict(Type, dataWith(secret)))).not.toContain('no: ');
        fromDict(Type, dataWith('other'));
      }
    }
  });

  test("in a schema's params", () => {
    const schema = v.pipe(v.string(), v.email());
    expect(
      everything(() =>
        fromDict(Struct({ pw: field(schema, { hidden: true }) }), { pw: 'hunter2' }),
      ),
    ).not.toContain('hunter2');
  });

  test('but other messages stay, with their codes', () => {
    class Login extends Struct({
      pw: hidden({ min: 20 }),
      name: field({ validate: () => 'is taken' }),
    }) {}
    const { issues } = thrownBy(() => fromDict(Login, { pw: secret, name: 'a' }));
    expect(issues.map(({ message, code }) => [message, code])).toEqual([
      ['must have at least 20 characters', 'min'],
      ['is taken', 'custom'],
    ]);
  });
});

import { sValidator } from '@hono/standard-validator';
import { type } from 'arktype';
import { field, Fields, fromDict, Tuple } from 'fieldchain';
import { Hono } from 'hono';
import * as v from 'valibot';
import { z } from 'zod';
import { faults, refusal, thrownBy } from '../support/errors';

describe.each([
  ['Zod', z.object({ sizes: z.array(z.string().transform(Number)) })],
  ['Valibot', v.object({ sizes: v.array(v.pipe(v.string(), v.transform(Number))) })],
  ['ArkType', type({ sizes: 'string.numeric.parse[]' })],
])('a schema from %s', (_, schema) => {
  class Order extends Fields.id.spec(field({ type: schema })) {}

  test('stores its output, which copy does not parse again', () => {
    expect(new Order(1, { sizes: ['1'] }).copy({ id: 2 }).spec).toEqual({ sizes: [1] });
    expect(fromDict(Order, { id: 1, spec: { sizes: ['1'] } }).spec).toEqual({ sizes: [1] });
  });

  test('reports its issues below the field', () => {
    expect(
      thrownBy(() => new Order(1, { sizes: ['1', 2] })).issues.map((issue) => issue.path),
    ).toEqual([['spec', 'sizes', 1]]);
  });

  test('is not taken for a validator', () =>
    expect(refusal(() => field({ validate: schema }))).toContain('a schema goes in type'));
});

test('an async schema is a clear error', () => {
  const Async = Fields.a(field({ type: z.string().refine(async () => true) }));
  const message =
    "Fields.a: field 'a' has an async schema. Await that check first, then build the record.";
  expect(refusal(() => new Async('a'))).toBe(message);
  expect(refusal(() => fromDict(Async, { a: 'a' }))).toMatch(/field 'a' has an async schema/);
});

test('an empty list of issues is a failure, as the standard has it', () => {
  expect(
    faults(
      () =>
        new (Fields.a(field({ type: { '~standard': { validate: () => ({ issues: [] }) } } })))(1),
    ),
  ).toEqual(['a: is not valid']);
});

describe('a record class', () => {
  class User extends Fields.name(field({ type: String })).age(
    field(BigInt, { default: 0, convert: BigInt }),
  ) {}

  test('is a Standard Schema for its own instances', () => {
    class Admin extends User {}
    const { version, vendor, validate } = Admin['~standard'];
    expect([version, vendor]).toEqual([1, 'fieldchain']);
    expect(validate({ name: 'a' })).toStrictEqual({ value: new Admin('a') });
    expect(validate(new Admin('a')).value).toBeInstanceOf(Admin);
    expect(validate({ name: 'a', age: 'x' })).toStrictEqual({
      issues: [{ path: ['age'], message: expect.stringContaining('BigInt') }],
    });
    expect(Tuple.a(field(Number)).b(field(Number))['~standard'].validate([1])).toEqual({
      issues: [{ path: [1], message: 'is missing' }],
    });
  });

  test('validates the input of a Hono route', async () => {
    const app = new Hono().post('/', sValidator('json', User), (context) =>
      context.text(String(context.req.valid('json'))),
    );
    const post = (body) =>
      app.request('/', {
        method: 'POST',
        body: JSON.stringify(body),
        headers: { 'content-type': 'application/json' },
      });
    expect(await (await post({ name: 'Ann' })).text()).toBe("User(name='Ann', age=0n)");
    const refused = await post({ name: 5 });
    expect([refused.status, (await refused.json()).error]).toEqual([
      400,
      [{ path: ['name'], message: 'expected a string' }],
    ]);
  });
});

import { asDict, asTuple, Fields, fieldsOf, isRecord, Tuple } from 'fieldchain';
import { refusal } from '../support/errors';
import { doubling, list, ring } from '../support/graphs';

class Point extends Fields.x.y(0) {}
const point = new Point(1, 2);

test('asDict and asTuple are shallow', () => {
  expect(asDict(new Point(point, 1))).toStrictEqual({ x: point, y: 1 });
  expect(asTuple(new Point(point, 1), { deep: false })).toStrictEqual([point, 1]);
  expect(asDict(Tuple.a.b(1, 2))).toStrictEqual({ a: 1, b: 2 });
  expect([point].map(asTuple)).toStrictEqual([[1, 2]]);
});

test('deep goes through containers', () => {
  const date = new Date();
  const nested = (inner) => [[inner], { inner }, new Map([['k', inner]]), new Set([inner]), date];
  expect(asDict(new Point(nested(point)), { deep: true })).toStrictEqual({
    x: nested({ x: 1, y: 2 }),
    y: 0,
  });
  expect(asTuple(new Point(nested(point)), { deep: true })).toStrictEqual([nested([1, 2]), 0]);
});

test('deep meets its limit clearly, and keeps sharing', () => {
  const message =
    'Node: it has a cycle or is nested more than 200 levels deep. Convert it without deep.';
  expect(asDict(list(200), { deep: true }).value).toBe(1);
  expect(refusal(() => asDict(list(201), { deep: true }))).toBe(message);
  expect(refusal(() => asTuple(ring(1), { deep: true }))).toBe(message);
  const shared = asDict(doubling(100), { deep: true });
  expect(shared.left === shared.right).toBe(true);
});

test('isRecord', () => {
  expect([point, Tuple.a.b(1, 2)].map(isRecord)).toEqual([true, true]);
  expect([Point, Point.prototype, Fields.a, { ...point }, [], null, 1].filter(isRecord)).toEqual(
    [],
  );
});

test('fieldsOf gives frozen entries for a record, a class or a chain', () => {
  for (const source of [point, Point, Fields.x.y(0)]) {
    const fields = fieldsOf(source);
    expect(fields).toEqual([
      { name: 'x', required: true },
      { name: 'y', required: false, default: 0 },
    ]);
    expect([fields, ...fields].every(Object.isFrozen)).toBe(true);
  }
});

test('each refuses other input', () => {
  expect(refusal(() => asDict({}))).toBe('asDict: got Object. Pass a record.');
  expect(refusal(() => fieldsOf(Date))).toBe(
    'fieldsOf: got function. Pass a record, a record class or a chain.',
  );
  for (const options of [{ depe: true }, { deep: 1 }, true]) {
    expect(refusal(() => asTuple(point, options))).toBe(
      'asTuple: its options are not understood. Pass { deep: false } or { deep: true }.',
    );
  }
});

test('deep leaves other objects as they are', () => {
  const other = new (class Other {})();
  expect(asDict(new Point(other), { deep: true }).x).toBe(other);
});

// The fix that an error gives has to be one that helps.
import { BigInteger, field, fromDict, Integer, oneOf, Struct, tag, Tuple } from 'fieldchain';
import { faults, refusal } from '../../support/errors';

class Country extends Struct({ code: field(String, { alias: 'cca2' }), area: Integer }) {}

test('an alias as a keyword leads to the name and to fromDict', () => {
  const fix = "unknown keyword 'cca2'. Use 'code', or read data with fromDict.";
  expect(refusal(() => new Country({ cca2: 'NO', area: 1 }))).toContain(fix);
  expect(refusal(() => new Country({ code: 'NO', area: 1 }).copy({ cca2: 'SE' }))).toContain(fix);
});

test('only a form that is read without coerce is told of that option', () => {
  const issue = 'area: expected a safe integer';
  const form = new URLSearchParams('cca2=NO&area=x');
  expect(faults(() => fromDict(Country, form))).toEqual([
    `${issue}. A form needs the option coerce.`,
  ]);
  expect(faults(() => fromDict(Country, form, { coerce: true }))).toEqual([issue]);
  expect(faults(() => fromDict(Country, { cca2: 'NO', area: '1' }))).toEqual([issue]);
});

test('a union asks data for an object or an array, and a constructor for an instance', () => {
  class Card extends Struct({ kind: tag('card') }) {}
  class Cash extends Struct({ kind: tag('cash') }) {}
  const Payment = oneOf(Card, Cash, Tuple.a.b, 'none');
  expect(faults(() => fromDict(Payment, 'cash'))).toEqual([
    ": expected an object or an array or 'none'",
  ]);
  const Order = Struct({ payment: oneOf(Card, Cash) });
  expect(faults(() => new Order({ payment: 'cash' }))).toEqual([
    'payment: expected an instance of Card or an instance of Cash',
  ]);
});

test.each([false, true])('a fraction is not taken for grouped digits, coerce %s', (coerce) => {
  expect(faults(() => fromDict(BigInteger, '12.50', { coerce }))).toEqual([
    ': expected a whole number as decimal text',
  ]);
  expect(faults(() => fromDict(BigInteger, '1.250.000', { coerce }))[0]).toMatch(/grouping/);
});

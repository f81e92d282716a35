import { BigInteger, field, Integer, oneOf, Struct, tag } from 'fieldchain';

const Status = oneOf('open', 'paid', 'sent');

export const ID = /^[\w-]{1,64}$/;

export class Card extends Struct({
  kind: tag('card'),
  last4: field(String, { validate: /^\d{4}$/ }),
}) {}

export class Cash extends Struct({ kind: tag('cash') }) {}

/** A request body, a PATCH, a database row, a CSV row and a response. It takes only what Postgres can store. */
export class Order extends Struct({
  id: field(String, { readonly: true, validate: ID }),
  customer: field(String, {
    validate: {
      'must not be blank': (name) => name.trim(),
      'must not have a NUL or half of a surrogate pair': (name) => !/[\0\p{Cs}]/u.test(name),
    },
  }),
  placedAt: field(Date, {
    alias: 'placed_at',
    validate: {
      'must be in the years 1000 to 9999': (date) => /^[1-9]\d{3}-/.test(date.toISOString()),
    },
  }),
  cents: field(BigInteger, { validate: { 'must not be negative': (cents) => cents >= 0n } }),
  gift: field(Boolean, { default: false }),
  status: field(Status, { default: 'open' }),
  payment: field(oneOf(Card, Cash), { default: null }),
}) {}

/** The query string of a listing. */
export class Search extends Struct({
  status: field(Status, { optional: true }),
  limit: field(Integer, { default: 20, validate: { 'must be positive': (limit) => limit > 0 } }),
}) {}

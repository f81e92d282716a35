import { BigInteger, field, FrozenFields, Integer, oneOf, tag } from 'fieldchain';

const Status = oneOf('open', 'paid', 'sent');

export class Card extends FrozenFields.kind(tag('card')).last4(
  field(String, { validate: /^\d{4}$/ }),
) {}

export class Cash extends FrozenFields.kind(tag('cash')) {}

/** A request body, a PATCH, a database row, a CSV row and a response. */
export class Order extends FrozenFields.id(field(String, { readonly: true, validate: /^[\w-]+$/ }))
  .customer(field(String, { validate: { 'must not be blank': (name) => name.trim() } }))
  .placedAt(field(Date, { alias: 'placed_at' }))
  .cents(field(BigInteger, { validate: { 'must not be negative': (cents) => cents >= 0n } }))
  .gift(field(Boolean, { default: false }))
  .status(field(Status, { default: 'open' }))
  .payment(field(oneOf(Card, Cash), { default: null })) {}

/** The query string of a listing. */
export class Search extends FrozenFields.status(field(Status, { optional: true })).limit(
  field(Integer, { default: 20, validate: { 'must be positive': (limit) => limit > 0 } }),
) {}

import { BigInteger, field, Fields, FrozenFields, Integer } from 'fieldchain';

export class Signup extends FrozenFields.name(field(String, { validate: /\S/ })).age(
  field(Integer, { validate: { 'must be 18 or more': (age) => age >= 18 } }),
) {
  greeting(): string {
    return `Hello, ${this.name}`;
  }
}

export class Account extends Fields.id(field(BigInteger))
  .openedAt(field(Date, { alias: 'opened_at' }))
  .token(field(String, { default: 'secret', hidden: true })) {}

export const WRITTEN = { id: '7', opened_at: '1970-01-01T00:00:00.000Z' };

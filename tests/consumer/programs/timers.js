import { field, Fields, fromDict } from 'fieldchain';
import { expect, test, vi } from 'vitest';

class Early extends Fields.at(field(Date)) {}

test('dates are read, compared and written with fake timers, and after them', () => {
  const real = new Date(5);
  vi.useFakeTimers({ now: 5 });
  class Late extends Fields.at(field(Date)) {}
  const check = () => {
    for (const Type of [Early, Late]) {
      const record = fromDict(Type, { at: '1970-01-01T00:00:00.005Z' });
      expect(record.equals(new Type(real)) && record.equals(new Type(new Date(5)))).toBe(true);
      expect(record.hashCode()).toBe(new Type(real).hashCode());
      expect(JSON.stringify(record)).toBe('{"at":"1970-01-01T00:00:00.005Z"}');
    }
  };
  check();
  vi.useRealTimers();
  check();
});

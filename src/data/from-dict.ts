import type { Report } from '../datatype/report.js';
import { invalid } from '../datatype/validation-error.js';
import { optionIn } from '../record/options.js';
import { shapeOfClass } from '../record/shape.js';
import { misuse, sortOf } from '../value/errors.js';
import type { Class } from '../value/protocol.js';
import { parse } from './read-record.js';

/**
 * Builds a record from parsed JSON or a database row, reviving nested records, lists, tuples and
 * ISO dates by each field's `type`. All faults come as one `ValidationError`.
 * @example
 * const user = fromDict(User, JSON.parse(body), { unknown: 'ignore' });
 */
export function fromDict<Instance>(
  type: new (...args: never) => Instance,
  data: unknown,
  options?: { unknown?: 'error' | 'ignore' | undefined },
): Instance {
  if (!shapeOfClass(type)) {
    throw misuse('fromDict', `got ${sortOf(type)}. Pass a record class, then the data.`);
  }
  const unknown = optionIn<'error' | 'ignore'>('fromDict', options, 'unknown', ['error', 'ignore']);
  const report: Report = { faults: [], unknown };
  const record = parse(type as unknown as Class, data, report);
  if (report.faults.length) throw invalid(type, report.faults);
  return record as Instance;
}

// What a browser sends for an input that nobody has changed.
import type { Class } from '../../core/value/protocol.js';
import type { Checks } from '../checks/checks.js';
import { isBaseFor } from '../datatype/base.js';
import { innerTypesOf } from '../datatype/datatype.js';
import type { FormEntry } from '../datatype/jobs.js';
import { isEmptyFile } from './entries.js';
import type { ChangesIn } from './record-form.js';

/** Whether an entry is a file input with nothing chosen. Without multipart, a list of files gets blank text for that. */
function isNoUpload(entry: FormEntry, { datatype }: Partial<Checks> = {}): boolean {
  const isListOfFiles =
    datatype?.variant === 'collection' && innerTypesOf(datatype)[0]!.sorts?.length === 0;
  return isEmptyFile(entry) || (isListOfFiles && entry.value === '' && entry.key.endsWith('[]'));
}

const withCrLf = (text: string): string => text.replace(/\r?\n|\r/g, '\r\n');

export const changesFor =
  (target: Class): ChangesIn =>
  (entries, base, fieldOf) => {
    if (!isBaseFor(target, base)) return undefined;
    return entries.flatMap((entry) => {
      const field = fieldOf(entry);
      if (isNoUpload(entry, field)) return [];
      const before =
        field && !field.entry.convert && field.datatype?.keepsPrimitives && base[field.name];
      // Each line break comes as CR LF.
      return typeof before === 'string' && entry.value === withCrLf(before)
        ? { ...entry, value: before }
        : entry;
    });
  };

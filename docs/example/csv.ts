import { CsvError, parse } from 'csv-parse/sync';
import { fieldsOf, fromDict, ValidationError } from 'fieldchain';
import { Order } from './model.js';

/** An issue in a file. Rows are numbered as the spreadsheet shows them. */
export interface FileIssue {
  row?: number | undefined;
  column?: string | undefined;
  message: string;
}

const COLUMNS = fieldsOf(Order).map(({ name, alias }) => alias ?? name);
const REQUIRED = fieldsOf(Order).flatMap(({ name, alias, required }) =>
  required ? (alias ?? name) : [],
);

const columnOf = (title: string) => title.toLowerCase().replaceAll(' ', '_');

function cellsOf(bytes: Uint8Array): string[][] {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04')
    throw new RangeError('is a workbook or an archive. Save the sheet as CSV UTF-8.');
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  const lines = text.split(/\r\n?|\n/);
  // A title may have a comma of its own, so the header tells the delimiter.
  const header = lines.find((each) => REQUIRED.every((column) => columnOf(each).includes(column)));
  // In a file with no readable header, a NUL means UTF-16 without its mark.
  const unreadable = header ? /\uFFFD/ : /\uFFFD|\0/;
  const line = lines.findIndex((each) => unreadable.test(each)) + 1;
  if (line) throw new RangeError(`line ${line} is not UTF-8. Save the file as CSV UTF-8.`);
  // Excel's hint line is no row of the sheet.
  return parse(text.replace(/^sep=.\r?\n/, ''), {
    delimiter: /[,;\t|]/.exec((header ?? text).replace(/"[^"]*"/g, ''))?.[0] ?? ',',
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    trim: true,
  });
}

interface Row {
  cells: string[];
  row: number;
}

const missingIn = (columns: string[]) => REQUIRED.filter((column) => !columns.includes(column));

/** What keeps the first row from being the header. It is said once, and not for each row. */
function headerIssue(row: number, columns: string[], body: Row[]): FileIssue | undefined {
  const missing = missingIn(columns);
  if (missing.length) {
    // A later row is the header if it lacks fewer columns than this one, and at most one.
    const header = body.find(
      ({ cells }) => missingIn(cells.map(columnOf)).length < Math.min(missing.length, 2),
    );
    const message = header
      ? `is a title above the header in row ${header.row}. Remove what is above the header.`
      : `is a header that lacks ${missing.join(', ')}. Add what is missing.`;
    return { row, message };
  }
  const twice = columns.find((each, at) => each && columns.indexOf(each) < at);
  if (twice) return { row, column: twice, message: 'occurs twice. Keep one.' };
  const column = columns.find(
    (each, at) => each && !COLUMNS.includes(each) && body.some(({ cells }) => cells[at]),
  );
  return column
    ? { row, column, message: `is not a field. Use ${COLUMNS.join(', ')}.` }
    : undefined;
}

/** What `fromDict` would take, but a sheet cannot mean: 12.000 may be thousands, and 1.2E+15 is rounded. */
function sheetIssues(data: Record<string, string>[], rows: number[]): FileIssue[] {
  const firstRows = new Map<string, number | undefined>();
  return data.flatMap(({ id, cents = '' }, at) => {
    const row = rows[at];
    if (id && firstRows.has(id))
      return { row, column: 'id', message: `is in row ${firstRows.get(id)} too. Use another.` };
    if (id) firstRows.set(id, row);
    return /\.\d|\de/i.test(cents)
      ? { row, column: 'cents', message: 'has a point or an exponent. Write only its digits.' }
      : [];
  });
}

/** The orders in a file, with the row of each; or else what is wrong with it. */
export function readOrders(bytes: Uint8Array): { orders: Order[]; rows: number[] } | FileIssue[] {
  let rows: number[] = [];
  try {
    const [header, ...body] = cellsOf(bytes)
      .map((cells, at) => ({ cells, row: at + 1 }))
      .filter(({ cells }) => cells.some(Boolean));
    if (!header || !body.length) return [{ message: 'has no rows under a header' }];
    const columns = header.cells.map(columnOf);
    const issue = headerIssue(header.row, columns, body);
    if (issue) return [issue];
    rows = body.map(({ row }) => row);
    const data = body.map(({ cells }): Record<string, string> => {
      const pairs = cells.map((cell, at) => [columns[at] || `column ${at + 1}`, cell]);
      return Object.fromEntries(pairs.filter(([, cell]) => cell));
    });
    const orders = fromDict([Order], data, { coerce: true });
    const issues = sheetIssues(data, rows);
    return issues.length ? issues : { orders, rows };
  } catch (error) {
    if (error instanceof CsvError || error instanceof RangeError)
      return [{ message: error.message }];
    if (!(error instanceof ValidationError)) throw error;
    return error.issues.map(({ path: [index, column], message }) => ({
      row: rows[Number(index)],
      column: column?.toString(),
      message,
    }));
  }
}

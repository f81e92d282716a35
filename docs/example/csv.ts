import { CsvError, parse } from 'csv-parse/sync';
import { fieldsOf, fromDict, ValidationError } from 'fieldchain';
import { Order } from './model.js';

/** An issue in a file. Rows are numbered as the spreadsheet shows them. */
export interface FileIssue {
  row?: number | undefined;
  column?: string | undefined;
  message: string;
}

const REQUIRED = fieldsOf(Order).flatMap(({ name, alias, required }) =>
  required ? (alias ?? name) : [],
);

const columnOf = (title: string) => title.toLowerCase().replaceAll(' ', '_');

function cellsOf(bytes: Uint8Array): string[][] {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  const lines = text.split(/\r\n?|\n/);
  const line = lines.findIndex((each) => /\uFFFD|\0/.test(each)) + 1;
  if (line) throw new RangeError(`line ${line} is not UTF-8. Save the file as CSV UTF-8.`);
  // A title may have a comma of its own, so the header tells the delimiter.
  const header = lines.find((each) => REQUIRED.every((column) => columnOf(each).includes(column)));
  // Excel's hint line is no row of the sheet.
  return parse(text.replace(/^sep=.\r?\n/, ''), {
    delimiter: /[,;\t|]/.exec(header ?? text)?.[0] ?? ',',
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    trim: true,
  });
}

interface Row {
  cells: string[];
  row: number;
}

const missingIn = ({ cells }: Row) =>
  REQUIRED.filter((column) => !cells.map(columnOf).includes(column));

/** What keeps the first row from being the header. It is said once, and not for each row. */
function headerIssue(first: Row, body: Row[]): FileIssue | undefined {
  const { cells, row } = first;
  const missing = missingIn(first);
  const header = missing.length && body.find((each) => !missingIn(each).length);
  if (header)
    return {
      row,
      message: `is a title above the header in row ${header.row}. Remove what is above the header.`,
    };
  if (missing.length)
    return { row, message: `is a header that lacks ${missing.join(', ')}. Add what is missing.` };
  const column = cells.map(columnOf).find((each, at, all) => each && all.indexOf(each) < at);
  return column ? { row, column, message: 'occurs twice. Keep one.' } : undefined;
}

/** The orders in a file, with the row of each; or else what is wrong with it. */
export function readOrders(bytes: Uint8Array): { orders: Order[]; rows: number[] } | FileIssue[] {
  let rows: number[] = [];
  try {
    const [header, ...body] = cellsOf(bytes)
      .map((cells, at) => ({ cells, row: at + 1 }))
      .filter(({ cells }) => cells.some(Boolean));
    if (!header || !body.length) return [{ message: 'has no rows under a header' }];
    const issue = headerIssue(header, body);
    if (issue) return [issue];
    rows = body.map(({ row }) => row);
    const columns = header.cells.map(columnOf);
    const data = body.map(({ cells }) => {
      const pairs = cells.map((cell, at) => [columns[at] || `column ${at + 1}`, cell]);
      return Object.fromEntries(pairs.filter(([, cell]) => cell));
    });
    return { orders: fromDict([Order], data, { coerce: true }), rows };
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

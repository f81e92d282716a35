import { CsvError, parse } from 'csv-parse/sync';
import { fromDict, ValidationError } from 'fieldchain';
import { Order } from './model.js';

/** An issue in a file. Rows are numbered as the spreadsheet shows them. */
export interface FileIssue {
  row?: number | undefined;
  column?: string | undefined;
  message: string;
}

function cellsOf(bytes: Uint8Array): string[][] {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  const line = text.split('\n').findIndex((each) => /\uFFFD|\0/.test(each)) + 1;
  if (line) throw new RangeError(`line ${line} is not UTF-8. Save the file as CSV UTF-8.`);
  // Excel's hint line is no row of the sheet.
  return parse(text.replace(/^sep=.\r?\n/, ''), {
    delimiter: /[,;\t|]/.exec(text)?.[0] ?? ',',
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    trim: true,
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
    rows = body.map(({ row }) => row);
    const columns = header.cells.map((title) => title.toLowerCase().replaceAll(' ', '_'));
    const twice = columns.find((column, at) => column && columns.indexOf(column) < at);
    if (twice) return [{ row: header.row, column: twice, message: 'occurs twice. Keep one.' }];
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

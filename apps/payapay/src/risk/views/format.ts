import { csvCell, type CsvValue } from '@payapay/kernel';

/** An amount from JSON, for a table's cell. */
export const amount = (digits: string | undefined): bigint | undefined =>
  digits === undefined ? undefined : BigInt(digits);

/** 0.9792 as `97.9%`. It is rounded down, so that only a whole shows as 100%. */
export const percent = (share: number | undefined): string | undefined =>
  share === undefined ? undefined : `${(Math.floor(share * 1000 + 1e-9) / 10).toFixed(1)}%`;

/** With a byte order mark, so that a spreadsheet reads Persian ids rightly. */
export const csv = (header: string[], rows: CsvValue[][]): string =>
  `\ufeff${[header, ...rows].map((row) => row.map(csvCell).join(',')).join('\n')}`;

/** An answer for a person, and for a spreadsheet. */
export interface View<Answer> {
  text(answer: Answer): string[];
  csv(answer: Answer): string;
}

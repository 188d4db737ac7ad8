import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { type HeldAnswers, IMPORT_KINDS, type ImportKind, readRowRanges } from '@payapay/import/arguments';
import { type AssetId, type BrokerId, type JalaliDate, type Moment, quoted, Unreadable } from '@payapay/kernel';
import { Choice, DateText, FirstDate, LastDate, OnlyBroker, Required, Text, TimeText } from '../parameters';

/** The bank's answer to a file of payments. */
export const BANK_ANSWER = 'payment-answers';

/** For a route whose body is a file. */
export const FileBody = (description: string): MethodDecorator =>
  applyDecorators(
    ApiConsumes('application/octet-stream'),
    ApiBody({ description: `${description}, as CSV or xlsx`, schema: { type: 'string', format: 'binary' } }),
  );

/** Punctuation does not count in a heading, so none needs its semicolon. */
const partsOf = (text: string): string[] => text.split(/[;؛]/).filter((part) => part.trim() !== '');

function readColumns(text: string): Record<string, string> {
  const pairs = partsOf(text).map((part) => {
    const [, field, heading] = /^\s*(\w+)\s*=(.+)$/s.exec(part) ?? [];
    if (field === undefined || heading === undefined)
      throw new Unreadable(`must be FIELD=HEADING, not ${quoted(part)}`);
    return [field, heading] as const;
  });
  if (new Map(pairs).size < pairs.length) throw new Unreadable('gives a field two columns');
  return Object.fromEntries(pairs);
}

/** How to read a CSV or xlsx file. */
export class SheetParameters {
  @Choice('Of amounts that name none.', ['rial', 'toman']) unit?: 'rial' | 'toman';
  @Choice('Of day and month in a date such as 04/05/2024.', ['dmy', 'mdy']) dates?: 'dmy' | 'mdy';
  @Text('The worksheet to read, if several would do.') sheet?: string;
  @Choice('What to do with hidden or filtered rows.', ['read', 'skip']) hidden?: 'read' | 'skip';
  @Text('FIELD=HEADING; several are split by semicolons.', readColumns) column?: Record<string, string>;
  @Text('Headings to leave out, split by semicolons.', partsOf) ignore?: string[];
}

export class ImportParameters extends SheetParameters implements HeldAnswers {
  @Required()
  @Choice('What the file holds.', [...Object.keys(IMPORT_KINDS), BANK_ANSWER])
  kind!: ImportKind | typeof BANK_ANSWER;
  @TimeText('The time of rows that give none.') at?: Moment;
  @Text('For past prices: whose they are.') asset?: AssetId;
  @Text('A name, under which rows that were sent before are judged afresh.') batch?: string;
  @Text('Held rows that are new payments: 3,5-9 or all.', readRowRanges) new?: HeldAnswers['new'];
  @Text('Held rows that have been paid already.', readRowRanges) paid?: HeldAnswers['paid'];
}

export class BankParameters extends SheetParameters {
  @FirstDate() from?: JalaliDate;
  @LastDate() to?: JalaliDate;
}

export class PositionsParameters extends SheetParameters {
  @OnlyBroker() broker?: BrokerId;
  @DateText('Compare with this day end, not with the present.') date?: JalaliDate;
}

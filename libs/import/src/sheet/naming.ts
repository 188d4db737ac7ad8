import { shortened } from '@payapay/kernel';
import { withoutCurrency, withoutDenomination } from '../cells/currency';
import { anyOf, keyword, whole, wordOf } from '../cells/words';
import { withoutZone } from '../cells/zones';
import { some } from '../spool';
import { type Cells, columnLetter, type NumberedRow, textIn } from './grid';
import type { Column, Columns, SheetOptions } from './layout';

export interface Heading {
  index: number;
  text: string;
  /** The column that it names, if any. */
  key?: string;
  /** Or what it says of each row: one of `MARKS`, or a qualifier's key. */
  role?: string;
  /** `asked` by `--column`; a `fallback` where no column has the field's own heading. */
  named?: 'asked' | 'fallback';
  /** Left out on request. */
  ignored: boolean;
}

/** Columns that any file may have, for the currency of a row's amounts and the zone of its times. */
export const MARKS = {
  currency: whole(
    `${anyOf('transaction,payment,account,price,amount')}?`,
    anyOf(
      'currency,currency code,ccy,curr,cur,ارز,نوع ارز,کد ارز,نام ارز,واحد پول,واحد پولی,واحد ارز,واحد مبلغ,واحد قیمت',
    ),
  ),
  zone: whole(anyOf('time zone,zone,tz,utc offset,gmt offset,منطقه زمانی,ناحیه زمانی,اختلاف ساعت')),
};

/** Persian calls a call and a put by the words for buying and selling. */
const OF_OPTIONS = /اختیار|قرارداد|option|right/;
const ASIDE = /[([].*[)\]]/;

export const labelOf = ({ index, text }: Heading): string => `${columnLetter(index)} (${shortened(text)})`;
/** What a heading says in brackets. */
export const asideIn = (heading: string): string => ASIDE.exec(heading)?.[0].slice(1, -1) ?? '';
export const nameIn = (heading: string): string => keyword(withoutCurrency(heading.replace(ASIDE, '')));
export const namesOf = (key: string, column?: Column): string[] => [key, ...(column?.names ?? [])].map(keyword);
export const isUnknown = ({ key, role, ignored }: Heading): boolean => (key ?? role) === undefined && !ignored;

/** `time_utc` names the time, and `Price USD` the price. */
const bareNameIn = (heading: string): string => nameIn(withoutZone(withoutDenomination(heading)));

const keysBy = (columns: Columns['columns'], names: (key: string, column: Column) => string[]): Map<string, string> =>
  new Map(Object.entries(columns).flatMap(([key, column]) => names(key, column).map((name) => [name, key])));

/** Gives the headings of a row, each with the column that it names. */
export function namer({ columns }: Columns, { ignore = [], column = {} }: SheetOptions): (cells: Cells) => Heading[] {
  const own = keysBy(columns, namesOf);
  const fallbacks = keysBy(columns, (_, { otherwise = [] }) => otherwise.map(keyword));
  const asked = new Map(Object.entries(column).map(([field, heading]) => [keyword(heading), field]));
  const unwanted = ignore.map(keyword);

  const headingOf = (text: string, index: number): Heading => {
    const heading = { index, text, ignored: unwanted.includes(keyword(text)) };
    const field = asked.get(keyword(text));
    if (heading.ignored) return heading;
    if (field !== undefined) return { ...heading, named: 'asked', [field in columns ? 'key' : 'role']: field };
    const key = own.get(nameIn(text));
    if (key !== undefined) return key in column ? heading : { ...heading, key };
    const fallback = fallbacks.get(nameIn(text)) ?? own.get(bareNameIn(text));
    return fallback === undefined ? heading : { ...heading, key: fallback, named: 'fallback' };
  };

  return (cells) => {
    const headings = Array.from(cells, textIn).flatMap((text, index) => (text === '' ? [] : headingOf(text, index)));
    const taken = new Set(headings.filter(({ named }) => named !== 'fallback').map(({ key }) => key));
    return headings.map((heading) =>
      heading.named === 'fallback' && taken.has(heading.key) ? { ...heading, key: undefined } : heading,
    );
  };
}

/** Finds the columns that their cells tell, and those that say something of each row. */
export function withRoles(
  given: Heading[],
  rows: Iterable<NumberedRow>,
  { columns, qualifiers = {} }: Columns,
): Heading[] {
  let headings = given;
  for (const [key, { toldBy }] of Object.entries(columns)) {
    if (!toldBy || headings.some((heading) => heading.key === key && heading.named !== 'fallback')) continue;
    const told = headings.find(
      (heading) =>
        (heading.key === key || isUnknown(heading)) &&
        !OF_OPTIONS.test(nameIn(heading.text)) &&
        some(rows, ({ cells }) => toldBy.test(wordOf(textIn(cells[heading.index])))),
    );
    if (!told) continue;
    headings = headings.map((heading) =>
      heading === told ? { ...heading, key } : heading.key === key ? { ...heading, key: undefined } : heading,
    );
  }
  const roles = [
    ...Object.entries(MARKS),
    ...Object.entries(qualifiers).map(([role, { headed }]) => [role, headed] as const),
  ];
  return headings.map((heading) =>
    isUnknown(heading)
      ? { ...heading, role: roles.find(([, headed]) => headed.test(nameIn(heading.text)))?.[0] }
      : heading,
  );
}

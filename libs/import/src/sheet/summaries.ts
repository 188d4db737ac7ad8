import { type Rials, tidied, Unreadable } from '@payapay/kernel';
import { plain, withoutCurrency } from '../cells/currency';
import { anyOf, isPlaceholder, keyword, whole } from '../cells/words';
import { type Cells, isBlank, textIn } from './grid';
import type { Heading } from './naming';

/** A total or a balance that a file states above, among or below its rows. */
export interface Summary {
  row: number;
  /** `other` is a count, or a balance of no stated time. */
  kind: 'total' | 'opening' | 'closing' | 'other';
  /** By the key of the column of money that each stands in, or under `stated` if it stands beside its label. */
  figures: Partial<Record<string, Rials>>;
}

const BALANCE = anyOf('balance,bal,مانده,موجودی,مانده حساب,موجودی حساب');
const PERIOD = `${anyOf('دوره,روز,ماه,سال,صفحه')}?`;
const TOTAL = anyOf('total,totals,subtotal,grand total,page total,daily total,sum,جمع,مجموع,سرجمع');
const FLOWS = `(?:${anyOf(
  'of,amount,credit,debit,deposit,withdrawal,payment,paid,money,in,out,turnover,page,day,s',
  'کل,مبلغ,مبالغ,گردش,واریز,واریزی,برداشت,برداشتی,بدهکار,بستانکار,تراکنش,صفحه,روز,روزانه,دوره,نهایی,ها,های,و',
)})*`;

const LABELS: [Summary['kind'], RegExp][] = [
  ['opening', whole(anyOf('opening,beginning,starting,start,initial,previous'), BALANCE)],
  ['opening', whole(`${BALANCE}?`, anyOf('brought forward,b/f,b/fwd,نقل از قبل,نقل از صفحه قبل,منقول از صفحه قبل'))],
  [
    'opening',
    whole(BALANCE, anyOf('forward,اول,ابتدا,ابتدای,ابتدایی,اولیه,قبل,قبلی,از قبل,از صفحه قبل,منقول,افتتاحیه'), PERIOD),
  ],
  ['closing', whole(anyOf('closing,ending,end,final'), BALANCE)],
  ['closing', whole(`${BALANCE}?`, anyOf('carried forward,c/f,c/fwd,نقل به صفحه بعد,منقول به صفحه بعد'))],
  ['closing', whole(BALANCE, anyOf('پایان,پایانی,آخر,انتها,انتهای,نهایی,اختتامیه'), PERIOD)],
  ['total', whole(FLOWS, TOTAL, FLOWS)],
  ['other', whole(`${anyOf('current,available,ledger')}?`, BALANCE, `${anyOf('فعلی,جاری,قابل برداشت')}?`)],
  [
    'other',
    whole(
      anyOf('total count,total transactions,total rows,number of transactions,تعداد کل,تعداد تراکنش,تعداد تراکنش‌ها'),
    ),
  ],
];

/** Every label has one of these, so most cells need no closer look. */
const HINT = /tot|sum|bal|forward|[bc]\/f|number of|جمع|مجموع|مانده|موجود|نقل|منقول|تعداد/i;
/** A spreadsheet labels the subtotal of account A as "A Total". */
const LOOSE_TOTAL = /\S (sub)?total$|^((sub)?total|جمع|مجموع) \S/i;
/** A label may be followed by its date, or by its figure. */
const LABEL_AND_REST = /^([^:\d]*?)(:.*|[-(]?\d.*|)$/s;

export interface Label {
  index: number;
  kind: Summary['kind'];
  /** What follows its words in the same cell. */
  rest: string;
}

export function labelsIn(cells: Cells): Label[] {
  return cells.flatMap((cell, index) => {
    if (typeof cell !== 'string' || !HINT.test(cell)) return [];
    const [, words = '', rest = ''] = LABEL_AND_REST.exec(tidied(plain(cell))) ?? [];
    // An id such as TOTAL1 is no label.
    if (/\p{L}-?\p{Nd}/u.test(cell)) return [];
    const name = keyword(withoutCurrency(words).replace(/ (as )?(at|of|on|در|تا)( تاریخ)? *$/i, ''));
    const [kind] = LABELS.find(([, label]) => label.test(name)) ?? [];
    return kind ? { index, kind, rest } : [];
  });
}

/**
 * Whether a row sums others up. It does if its label stands where a value is needed, or if such a value is missing.
 * A whole row that is called a total may be either, unless it is the last and starts with that word. One that is called
 * an opening balance is a payment like any other.
 */
export function standingOf(
  cells: Cells,
  labels: Label[],
  needed: Heading[],
  isLast: boolean,
): 'data' | 'summary' | 'doubtful' {
  const lacksValue = needed
    .map(({ index }) => tidied(textIn(cells[index])))
    .some((text) => /^0*$/.test(text) || isPlaceholder(text));
  if (labels.length === 0)
    return needed.some(({ index }) => LOOSE_TOTAL.test(textIn(cells[index]))) ? 'doubtful' : 'data';
  if (lacksValue || labels.some((label) => needed.some(({ index }) => index === label.index))) return 'summary';
  const total = labels.find(({ kind }) => kind === 'total');
  if (!total) return 'data';
  return isLast && total.index === cells.findIndex((cell) => !isBlank(cell)) ? 'summary' : 'doubtful';
}

/** The amount in a cell, if it holds one. */
export function figureIn(read: () => unknown): Rials | undefined {
  try {
    const value = read();
    return typeof value === 'bigint' ? value : undefined;
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/**
 * Where a label's figure may be, the likeliest first: after its colon, in the next cell, under a row of labels, or
 * after its words. A right-to-left row that ends in a label has the figure in the cell before.
 */
export function textsBeside({ index, rest }: Label, cells: Cells, labels: Label[], below: Cells = []): string[] {
  const isFilled = (cell: Cells[number]): boolean => !isBlank(cell);
  const isMirrored = labels.at(-1)?.index === cells.findLastIndex(isFilled);
  const next = isMirrored ? cells.slice(0, index).findLast(isFilled) : cells.slice(index + 1).find(isFilled);
  const afterColon = /(?:^:|: )([^:]+)$/.exec(rest)?.[1] ?? '';
  return [afterColon, textIn(next), labels.length > 1 ? textIn(below[index]) : '', rest].filter((text) => text !== '');
}

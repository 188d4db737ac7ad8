import { quoted } from '@payapay/kernel';
import { distance } from 'fastest-levenshtein';
import { denominationIn, isScaledTitle, withoutDenomination } from '../cells/currency';
import { anyOf, keyword, whole } from '../cells/words';
import { zoneIn } from '../cells/zones';
import type { Fault } from './grid';
import type { Header } from './header';
import type { Columns, SheetOptions } from './layout';
import { asideIn, type Heading, isUnknown, labelOf, nameIn, namesOf } from './naming';

/** What a heading of dates or times may add without moving them: a calendar, or a pattern such as hh:mm. */
const PLAIN_TIME = whole(
  `(?:[ymdhsf]|12|24|${anyOf('jalali,shamsi,persian,solar,gregorian,iso,8601,am pm,hour,optional,date,time,شمسی,خورشیدی,هجری,میلادی,جلالی,اختیاری,سال,ماه,روز,ساعت,دقیقه,ثانیه')})*`,
);

const has = (headings: Heading[], key: string): boolean => headings.some((heading) => heading.key === key);

export const lacking = (headings: Heading[], { columns }: Columns): string[] =>
  Object.keys(columns).filter((key) => columns[key]?.needs && !has(headings, key));

function spelled(key: string, { columns }: Columns): string {
  const persian = columns[key]?.names.find((name) => /[^\x20-\x7e]/.test(name));
  return persian === undefined ? key : `${key} (${persian})`;
}

export const wanted = (keys: string[], layout: Columns): string => keys.map((key) => spelled(key, layout)).join(', ');

function isTypoOf(typed: string, name: string): boolean {
  const sorted = (word: string): string => [...word].sort().join('');
  if (name.length < 4) return false;
  return distance(typed, name) <= (name.length < 8 ? 1 : 2) || sorted(typed) === sorted(name);
}

function misspelling({ text }: Heading, { headings }: Header, layout: Columns): string | undefined {
  const [meant] =
    Object.entries(layout.columns).find(
      ([key, column]) => !has(headings, key) && namesOf(key, column).some((name) => isTypoOf(nameIn(text), name)),
    ) ?? [];
  return meant && `looks like a misspelling of ${spelled(meant, layout)}; correct it, or leave it out with --ignore`;
}

/** What a heading adds in brackets may change every figure under it, so it must be understood. */
function unitProblem({ key = '', text, index, named }: Heading, { grid }: Header, layout: Columns): string | undefined {
  const { isMoney, isCount, isTime } = layout.columns[key] ?? {};
  const { foreign, zeros } = denominationIn(text);
  const aside = asideIn(text);
  if (isMoney && foreign !== undefined) return `must be in rials or tomans, and its heading says ${quoted(foreign)}`;
  if (zeros !== undefined && grid.shownScaled?.has(index)) {
    return 'is in thousands or more by its heading, and so is its format; give the amounts in full';
  }
  if (named === 'asked') return undefined;
  const rest = keyword(withoutDenomination(aside));
  if (isMoney && rest !== '') return 'must be in rials or tomans, and its heading says something else';
  if (isCount && /\d|^(k|m|mn)$/.test(rest)) return `is counted in ${quoted(aside)}; give the figures in full`;
  if (isTime && !zoneIn(aside) && !PLAIN_TIME.test(rest)) {
    return `says ${quoted(aside)}, which may be a time zone; write one such as UTC+2 or Europe/London, or take the times as Tehran's with --column`;
  }
  return undefined;
}

function problemWith(heading: Heading, header: Header, layout: Columns): string | undefined {
  const { key, named } = heading;
  if (key === undefined) return isUnknown(heading) ? misspelling(heading, header, layout) : undefined;
  const first = header.headings.find((other) => other.key === key);
  if (first && first !== heading && named !== 'fallback') {
    return `gives ${key} again, after ${labelOf(first)}; choose one with --column, or leave one out with --ignore`;
  }
  return unitProblem(heading, header, layout);
}

function missingColumns({ headings }: Header, layout: Columns, { column = {} }: SheetOptions): string[] {
  const absent = Object.values(column).filter((name) => !headings.some(({ text }) => keyword(text) === keyword(name)));
  if (absent.length > 0) return absent.map((name) => `no column is headed ${quoted(name)}, which --column names`);
  const missing = lacking(headings, layout);
  if (missing.length === 0) return [];
  return [`no column is headed ${wanted(missing, layout)}; name another with --column ${missing[0]}=HEADING`];
}

function missingVitals({ headings }: Header, layout: Columns): string[] {
  const strangers = headings.filter(isUnknown).map(labelOf).join(', ');
  return Object.entries(layout.columns)
    .filter(([key, { vital }]) => vital && !has(headings, key) && strangers !== '')
    .map(
      ([key]) =>
        `no column is headed ${spelled(key, layout)}; if ${strangers} holds it, add --column ${key}=HEADING, and otherwise leave that out with --ignore`,
    );
}

/** All that is wrong with a header and the titles above it. */
export function headerFaults(header: Header, layout: Columns, options: SheetOptions): Fault[] {
  const { row, headings, titles } = header;
  const faults: Fault[] = headings.flatMap((heading) => {
    const problem = problemWith(heading, header, layout);
    return problem === undefined ? [] : [{ row, column: labelOf(heading), problem }];
  });
  faults.push(...missingColumns(header, layout, options).map((problem) => ({ row, problem })));
  if (faults.length === 0) faults.push(...missingVitals(header, layout).map((problem) => ({ row, problem })));
  // A title does not say which columns it means: amounts in millions may stand beside prices in rials.
  const scaled = titles.findIndex(isScaledTitle);
  const isUnscaled = ({ key = '', text }: Heading): boolean =>
    layout.columns[key]?.isMoney === true && denominationIn(text).zeros === undefined;
  if (scaled >= 0 && headings.some(isUnscaled)) {
    const problem = 'the amounts are said to be in thousands or more; give them in full, or say so in each heading';
    faults.push({ row: scaled + 1, problem });
  }
  return faults;
}

import {
  type Column,
  countCell,
  dayCell,
  FIGURE_HEADINGS,
  HEADINGS,
  idCell,
  type Layout,
  moneyColumn,
} from '@payapay/import';
import { figures, foldId, type JalaliDate, sortedById } from '@payapay/kernel';
import { Malformed } from '@payapay/schema';

// A parallel run: one day end's figures, as another system has them and as the market does.

/** The figures of one account or contract, by name. */
export interface Figures {
  id: string;
  figures: Partial<Record<string, bigint>>;
}

export interface FigureLine extends Figures {
  row: number;
}

type Values = Record<string, unknown> & { date?: JalaliDate };

/** A file may hold several days. Rows of another date give nothing. A layout reads one file. */
function figuresLayout(
  key: 'account' | 'symbol',
  columns: Record<string, Column<bigint>>,
  day: JalaliDate,
): Layout<Values, FigureLine[]> {
  const rows = new Map<string, number>();
  return {
    columns: {
      date: { names: HEADINGS.date, read: dayCell, isTime: true },
      [key]: { names: HEADINGS[key], read: idCell, needs: 'values' },
      ...columns,
    },
    build({ date = day, [key]: given, ...stated }, row) {
      if (date !== day) return [];
      const id = given as string;
      const first = rows.get(foldId(id));
      if (first !== undefined) throw new Malformed(key, `is on row ${first} too`);
      rows.set(foldId(id), row);
      return [{ row, id, figures: stated as Figures['figures'] }];
    },
  };
}

export const accountFiguresLayout = (day: JalaliDate): Layout<Values, FigureLine[]> =>
  figuresLayout(
    'account',
    {
      balance: moneyColumn(FIGURE_HEADINGS.balance, { needs: 'values' }),
      debt: moneyColumn(FIGURE_HEADINGS.debt),
      required: moneyColumn(FIGURE_HEADINGS.required),
      minimum: moneyColumn(FIGURE_HEADINGS.minimum),
      call: moneyColumn(FIGURE_HEADINGS.call),
    },
    day,
  );

export const priceFiguresLayout = (day: JalaliDate): Layout<Values, FigureLine[]> =>
  figuresLayout(
    'symbol',
    {
      price: moneyColumn(FIGURE_HEADINGS.price, { needs: 'values' }),
      openInterest: { names: ['موقعیت‌های باز', 'تعهدات باز'], read: countCell, isCount: true },
    },
    day,
  );

export interface Comparison {
  /** The figures that the file gives. */
  compared: string[];
  matched: number;
  differences: string[];
}

/**
 * Compares each figure that has a column. A blank cell counts as 0, and so does a row that one side lacks, since
 * systems differ on whether they list an empty account. Differences come by id.
 */
export function reconcileFigures(what: string, lines: readonly FigureLine[], market: readonly Figures[]): Comparison {
  const names = Object.keys(market[0]?.figures ?? lines[0]?.figures ?? {});
  const compared = names.filter((name) => lines.length === 0 || lines.some((line) => name in line.figures));
  const pairs = new Map<string, { id: string; line?: FigureLine; ours?: Figures }>();
  for (const ours of market) pairs.set(foldId(ours.id), { id: ours.id, ours });
  for (const line of lines) pairs.set(foldId(line.id), { id: line.id, ...pairs.get(foldId(line.id)), line });

  const found: Comparison = { compared, matched: 0, differences: [] };
  for (const { id, line, ours } of sortedById(pairs.values(), (pair) => pair.id)) {
    const differences = compared.flatMap((name) => {
      const [inFile, inMarket] = [line?.figures[name] ?? 0n, ours?.figures[name] ?? 0n];
      if (inFile === inMarket) return [];
      if (!line) return figures`Only in the market: ${what} ${id}, ${name} ${inMarket}`;
      const stated = `row ${line.row}, ${figures`${what} ${id}, ${name} ${inFile}`}`;
      return ours ? figures`Figures differ: ${stated}; the market has ${inMarket}` : `Only in the file: ${stated}`;
    });
    if (line && differences.length === 0) found.matched += 1;
    found.differences.push(...differences);
  }
  return found;
}

import type { OpenPosition } from '@payapay/api';
import type { JalaliDate } from '@payapay/kernel';
import type { Entry } from '@payapay/messages';
import type { DayEnd } from './day-end';
import { followEntry } from './follow';
import { accountLine } from './lines';
import { openPositions } from './records';
import { emptyState, type ReportsState } from './state';

type Figures = { id: string; figures: Record<string, bigint> }[];

/** What a parallel run compares of a day end. */
export interface DayFigures {
  accounts: Figures;
  prices: Figures;
  positions: OpenPosition[];
}

const figuresOf = (state: ReportsState, { date, accounts, bulletin }: DayEnd): DayFigures => ({
  accounts: Array.from(accounts, (record) => {
    const { account: id, balance, debt, required, minimum, call } = accountLine(state, record, date);
    return { id, figures: { balance, debt, required, minimum, call } };
  }),
  prices: bulletin.flatMap(({ symbol: id, settlementPrice: price, openInterest }) =>
    price === undefined ? [] : { id, figures: { price, openInterest } },
  ),
  positions: [...accounts].flatMap(openPositions),
});

/** A date's figures as they were sealed; nothing if the log has no day end on it. */
export async function dayFiguresIn(log: AsyncIterable<Entry[]>, date: JalaliDate): Promise<DayFigures | undefined> {
  const state = emptyState();
  const found: DayFigures[] = [];
  function dayEnd(day: DayEnd): void {
    if (day.date === date) found.push(figuresOf(state, day));
  }
  for await (const entries of log) {
    for (const entry of entries) {
      followEntry(state, entry, { order() {}, event() {}, dayEnd });
      if (found.length > 0) return found[0];
    }
  }
  return undefined;
}

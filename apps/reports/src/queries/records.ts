import type { BankEntry, OpenPosition } from '@payapay/api';
import type { JalaliDate } from '@payapay/kernel';
import { toWire, type Wire } from '@payapay/messages';
import { type Answers, BadQuery } from '@payapay/runtime';
import type { AccountLine } from '@payapay/topics';
import { type AccountRecord, accountsOf, hasEverHad, openPositions } from '../state';
import type { ReadModel } from '../read-model';
import { MARKET } from '../store/lists';
import { dayEndOn } from './market';
import { itemsOf, pageOfRows } from './paging';
import { asksForPeriod, pageOfPeriod } from './periods';

const heldIn = ({ account, positions }: Wire<AccountLine>): Wire<OpenPosition>[] =>
  positions.flatMap(({ symbol, position }) => (position === '0' ? [] : { account, symbol, position }));

/** A number that parts the bank entries before a date from the rest. Stamps never go back, so it is found by halving. */
function numberBefore({ series }: ReadModel, date: JalaliDate): number {
  let [low, high] = [0, series.newest('bank', MARKET, 1)[0]?.number ?? 0];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const [next] = itemsOf<BankEntry>(series.oldest('bank', MARKET, 1, middle));
    if (next && next.at < date) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const recordAnswers: Pick<Answers<ReadModel, 'reports'>, 'positions' | 'bankEntries'> = {
  positions(model, { broker, symbol, ...question }, _now, checkBudget) {
    const { date, cursor, limit } = question;
    const accounts = accountsOf(model.state, broker);
    if (!accounts) return undefined;
    const heldBy = (
      records: AccountRecord[],
      positionsOf: (record: AccountRecord) => Wire<OpenPosition>[],
    ): Wire<OpenPosition>[] =>
      records.flatMap((record) => {
        checkBudget();
        return positionsOf(record).filter((held) => held.symbol === (symbol ?? held.symbol));
      });
    // On that date the broker may have had other accounts than it has now.
    const heldOn = (day: JalaliDate): Wire<OpenPosition>[] =>
      heldBy(
        [...model.state.accounts.values()].filter((record) => broker === undefined || hasEverHad(broker, record)),
        ({ account }) =>
          itemsOf<AccountLine>(model.histories.days.newest({ account, broker, from: day, to: day }, 1)).flatMap(heldIn),
      );
    if (asksForPeriod(question)) {
      const page = pageOfPeriod(model, question, (day) => heldOn(day).map((held) => ({ date: day, ...held })));
      return page && { items: page.items, next: page.next };
    }
    if (cursor !== undefined || limit !== undefined)
      throw new BadQuery(
        cursor === undefined ? 'limit' : 'cursor',
        'Only a period of positions is paged; give from or to',
      );
    if (date === undefined) return { items: heldBy(accounts, (record) => toWire(openPositions(record))) };
    return dayEndOn(model, date) && { items: heldOn(date) };
  },
  bankEntries: (model, { from, ...paging }) =>
    pageOfRows(paging, (count, after = from === undefined ? undefined : numberBefore(model, from)) =>
      model.series.oldest('bank', MARKET, count, after),
    ),
};

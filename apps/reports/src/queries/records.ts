import type { OpenPosition } from '@payapay/api';
import { toWire, type Wire } from '@payapay/messages';
import type { Answers } from '@payapay/runtime';
import type { AccountLine } from '@payapay/topics';
import { accountsOf, hasEverHad, openPositions } from '../state';
import type { ReadModel } from '../read-model';
import { MARKET } from '../store/lists';
import { dayEndOn } from './market';
import { itemsOf, pageOfRows } from './paging';

const heldIn = ({ account, positions }: Wire<AccountLine>): Wire<OpenPosition>[] =>
  positions.flatMap(({ symbol, position }) => (position === '0' ? [] : { account, symbol, position }));

export const recordAnswers: Pick<Answers<ReadModel, 'reports'>, 'positions' | 'bankEntries'> = {
  positions(model, { broker, date }) {
    const accounts = accountsOf(model.state, broker);
    if (date === undefined) return accounts && { items: toWire(accounts.flatMap(openPositions)) };
    if (!accounts || !dayEndOn(model, date)) return undefined;
    // On that date the broker may have had other accounts than it has now.
    const rows = [...model.state.accounts.values()]
      .filter((record) => broker === undefined || hasEverHad(broker, record))
      .flatMap(({ account }) => model.histories.days.oldest({ account, broker, from: date, to: date }));
    return { items: itemsOf<AccountLine>(rows).flatMap(heldIn) };
  },
  bankEntries: ({ lists }, paging) => pageOfRows(paging, (count, after) => lists.oldest('bank', MARKET, count, after)),
};

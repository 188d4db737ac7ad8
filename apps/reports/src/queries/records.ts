import type { OpenPosition } from '@payapay/api';
import { toWire, type Wire } from '@payapay/messages';
import type { Answers } from '@payapay/runtime';
import type { AccountLine } from '@payapay/topics';
import { type AccountRecord, accountsOf, hasEverHad, openPositions } from '../state';
import type { ReadModel } from '../read-model';
import { MARKET } from '../store/lists';
import { dayEndOn } from './market';
import { itemsOf, pageOfRows } from './paging';

const heldIn = ({ account, positions }: Wire<AccountLine>): Wire<OpenPosition>[] =>
  positions.flatMap(({ symbol, position }) => (position === '0' ? [] : { account, symbol, position }));

export const recordAnswers: Pick<Answers<ReadModel, 'reports'>, 'positions' | 'bankEntries'> = {
  positions(model, { broker, date }, _now, checkBudget) {
    const accounts = accountsOf(model.state, broker);
    if (!accounts || (date !== undefined && !dayEndOn(model, date))) return undefined;
    const heldBy = (record: AccountRecord): Wire<OpenPosition>[] => {
      checkBudget();
      if (date === undefined) return toWire(openPositions(record));
      const rows = model.histories.days.oldest({ account: record.account, broker, from: date, to: date });
      return itemsOf<AccountLine>(rows).flatMap(heldIn);
    };
    if (date === undefined) return { items: accounts.flatMap(heldBy) };
    // On that date the broker may have had other accounts than it has now.
    const everHad = [...model.state.accounts.values()].filter(
      (record) => broker === undefined || hasEverHad(broker, record),
    );
    return { items: everHad.flatMap(heldBy) };
  },
  bankEntries: ({ lists }, paging) => pageOfRows(paging, (count, after) => lists.oldest('bank', MARKET, count, after)),
};

import { pageOfUnsorted, type SortKey } from '@payapay/paging';
import type { Answers } from '@payapay/runtime';
import type { MarginState } from '../state';
import type { AwaitedHolding } from '../state/positions';
import { obligationOf, performable } from './obligations';

const placeOf = ({ contract, exercisedOn, account }: AwaitedHolding): SortKey => [
  contract.symbol,
  exercisedOn,
  account.id,
];

export const obligations: Answers<MarginState, 'margin'>['obligations'] = (state, question, _now, checkBudget) => {
  const { symbol, account: id, broker, ...paging } = question;
  const asked = [...state.awaited].filter(
    ({ contract, account }) =>
      contract.symbol === (symbol ?? contract.symbol) &&
      account.id === (id ?? account.id) &&
      account.broker.id === (broker ?? account.broker.id),
  );
  const { items, ...rest } = pageOfUnsorted(asked, placeOf, paging);
  const lines = items.map((holding) => {
    checkBudget();
    const { account } = holding;
    const performs = performable(state, holding);
    return { account: account.id, broker: account.broker.id, ...obligationOf(state, holding), performs };
  });
  return { items: lines, ...rest, total: asked.length };
};

import type { NoticeLine } from '@payapay/api';
import { abs, type AccountId, type ContractId, known } from '@payapay/kernel';
import { pageOfUnsorted } from '@payapay/paging';
import { contractOf, isOption } from '@payapay/reference';
import type { Answers } from '@payapay/runtime';
import { openedLate } from './futures/notices';
import { claimOf, positionOf } from './lots/claims';
import type { DeliveryState } from './state';

/** Nothing for an account that has given no notice and has none to give, such as an option's writer. */
function noticeOf(state: DeliveryState, symbol: ContractId, account: AccountId): NoticeLine | undefined {
  const contract = contractOf(state.reference, symbol);
  const position = positionOf(state, symbol, account);
  const holder = { symbol, account, broker: known(state.brokers.get(account), "an account's broker"), position };
  if (isOption(contract)) {
    const quantity = state.exercises.get(symbol)?.requests.get(account);
    if (quantity !== undefined) return { ...holder, kind: 'exercise', status: 'given', quantity };
    return position > 0n ? { ...holder, kind: 'exercise', status: 'none' } : undefined;
  }
  const notice = state.deliveries.get(symbol)?.notices.get(account);
  if (notice) return { ...holder, kind: 'delivery', status: 'given', ...notice };
  if (position === 0n) return undefined;
  const isImplied =
    contract.product.terms.policies.notices === 'implied' ||
    openedLate(state, symbol, claimOf(state, symbol, account)) === abs(position);
  return { ...holder, kind: 'delivery', status: isImplied ? 'implied' : 'none' };
}

const accountsIn = ({ registers, deliveries, exercises }: DeliveryState, symbol: ContractId): Set<AccountId> =>
  new Set([
    ...(registers.get(symbol)?.positions.keys() ?? []),
    ...(deliveries.get(symbol)?.notices.keys() ?? []),
    ...(exercises.get(symbol)?.requests.keys() ?? []),
  ]);

const symbolsIn = ({ registers, deliveries, exercises }: DeliveryState): Set<ContractId> =>
  new Set([...registers.keys(), ...deliveries.keys(), ...exercises.keys()]);

export const deliveryAnswers: Answers<DeliveryState, 'delivery'> = {
  notices(state, { symbol, account, broker, status, cursor, limit }, _now, checkBudget) {
    const lines: NoticeLine[] = [];
    for (const contract of symbol === undefined ? symbolsIn(state) : [symbol]) {
      for (const holder of account === undefined ? accountsIn(state, contract) : [account]) {
        checkBudget();
        if (broker !== undefined && state.brokers.get(holder) !== broker) continue;
        const line = noticeOf(state, contract, holder);
        if (line && line.status === (status ?? line.status)) lines.push(line);
      }
    }
    return { ...pageOfUnsorted(lines, (line) => [line.symbol, line.account], { cursor, limit }), total: lines.length };
  },
};

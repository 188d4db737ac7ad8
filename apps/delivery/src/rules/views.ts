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

/** Its holders, and then those who have given notice and hold nothing any more. */
function* accountsIn(state: DeliveryState, symbol: ContractId): Generator<AccountId> {
  const { registers, deliveries, exercises, reference } = state;
  const positions = registers.get(symbol)?.positions;
  yield* positions?.keys() ?? [];
  const given = isOption(contractOf(reference, symbol))
    ? exercises.get(symbol)?.requests
    : deliveries.get(symbol)?.notices;
  for (const account of given?.keys() ?? []) if (!positions?.has(account)) yield account;
}

const symbolsIn = ({ registers, deliveries, exercises }: DeliveryState): Set<ContractId> =>
  new Set([...registers.keys(), ...deliveries.keys(), ...exercises.keys()]);

export const deliveryAnswers: Answers<DeliveryState, 'delivery'> = {
  notices(state, { symbol, account, broker, status, cursor, limit }, _now, checkBudget) {
    let total = 0;
    // One at a time, since a contract may have a million holders and a page keeps few.
    function* lines(): Generator<NoticeLine> {
      for (const contract of symbol === undefined ? symbolsIn(state) : [symbol]) {
        for (const holder of account === undefined ? accountsIn(state, contract) : [account]) {
          checkBudget();
          if (broker !== undefined && state.brokers.get(holder) !== broker) continue;
          const line = noticeOf(state, contract, holder);
          if (!line || line.status !== (status ?? line.status)) continue;
          total += 1;
          yield line;
        }
      }
    }
    const page = pageOfUnsorted(lines(), (line) => [line.symbol, line.account], { cursor, limit });
    return { ...page, total };
  },
};

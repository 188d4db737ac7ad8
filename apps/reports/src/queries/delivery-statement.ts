import type { ContractId } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import { contractOf } from '@payapay/reference';
import type { Answers } from '@payapay/runtime';
import type { TradeLine } from '@payapay/topics';
import type { ReadModel } from '../read-model';
import { accountOf, brokerOf } from '../state';
import { parseStored } from '../store/faults';
import { goodsSubject, type StatedGoods } from '../store/goods-recorder';
import type { Span } from '../store/histories';
import { itemsOf } from './paging';

const MOST_TRADES = 10_000;
const ROWS_READ_AT_ONCE = 1000;

/** An account's trades in one contract, the newest first. It stops soon after it has more than a statement holds. */
function tradesIn(
  { histories }: ReadModel,
  span: Span,
  symbol: ContractId,
  checkBudget: () => void,
): Wire<TradeLine>[] {
  const trades: Wire<TradeLine>[] = [];
  let rows = histories.trades.newest(span, ROWS_READ_AT_ONCE);
  while (rows.length > 0 && trades.length <= MOST_TRADES) {
    checkBudget();
    trades.push(...rows.map(({ json }) => parseStored<Wire<TradeLine>>(json)).filter((line) => line.symbol === symbol));
    rows = histories.trades.newest(span, ROWS_READ_AT_ONCE, rows.at(-1)?.number);
  }
  return trades;
}

/** A broker gets the statements and the trades of its own time with the account (F4). */
export const deliveryStatement: Answers<ReadModel, 'reports'>['deliveryStatement'] = (
  model,
  question,
  _now,
  checkBudget,
) => {
  const { state, lists } = model;
  const { account, symbol, broker, date = '' } = question;
  const stated = itemsOf<StatedGoods>(lists.oldest('goods', goodsSubject(account, symbol), -1)).findLast(
    (each) => each.broker === (broker ?? each.broker) && each.at.startsWith(date),
  );
  if (!stated) return undefined;
  const { firstDay } = contractOf(state.reference, symbol).listing;
  const span = { account, broker, from: firstDay, to: stated.at.slice(0, 10) };
  const trades = tradesIn(model, span, symbol, checkBudget);
  return {
    ...stated,
    client: accountOf(state, account).client,
    brokerName: brokerOf(state, stated.broker).name,
    trades: trades.slice(0, MOST_TRADES).reverse(),
    moreTrades: trades.length > MOST_TRADES,
  };
};

import type { MovedAccount, Paging, PriceMoveAnswer, PriceMoveOutcome, PriceMoveQuestion } from '@payapay/api';
import { type AssetId, divideNearest, fractionOf, max, positive, type Price, sumOf } from '@payapay/kernel';
import { cursorOf, pageOf, sortedByKey, type SortKey, textsIn } from '@payapay/paging';
import { isOption } from '@payapay/reference';
import type { Account } from '../state/accounts';
import { type Figures, lastTradePrice } from '../state/figures';
import type { MarginState } from '../state';
import { outlookOf, type Prices, settledAt } from './outlook';

/** An option keeps its own price. Its margin follows its underlying's (O3). */
function pricesMoved({ reference }: MarginState, { share, asset }: PriceMoveQuestion, sign: bigint): Prices {
  const { numerator, denominator } = fractionOf(share);
  const move = (on: AssetId, price: Price): Price =>
    on === (asset ?? on) ? max(1n, divideNearest(price * (denominator + sign * numerator), denominator)) : price;
  const of = (figures: Figures): Price | undefined => {
    const [price, { contract }] = [lastTradePrice(figures), figures];
    return price === undefined || isOption(contract) ? price : move(contract.product.terms.asset, price);
  };
  return { of, assets: [...reference.assetPrices].map(([on, price]) => [on, move(on, price)]) };
}

const worstFirst = ({ covered, call, account }: MovedAccount): SortKey => [-(covered + call), account];

/** Stands in a page's cursor for a direction whose list has ended. */
const ENDED = '';

function outcomeOf(
  settled: MarginState,
  accounts: Iterable<Account>,
  paging: Paging,
): [PriceMoveOutcome, next: string] {
  const called: MovedAccount[] = [];
  let [atRisk, deficits] = [0, 0n];
  for (const account of accounts) {
    if (account.holdings.size === 0) continue;
    const outlook = outlookOf(settled, account);
    deficits += outlook.covered + positive(-outlook.balance);
    if (outlook.status === 'atRisk') atRisk += 1;
    if (outlook.status === 'marginCall') called.push({ account: account.id, broker: account.broker.id, ...outlook });
  }
  const { items: worst, next = ENDED } =
    paging.cursor === ENDED ? { items: [] } : pageOf(sortedByKey(called, worstFirst), worstFirst, paging);
  return [{ atRisk, called: called.length, calls: sumOf(called, ({ call }) => call), deficits, worst }, next];
}

/** M3: whom a day end would call, were prices lower or higher by a share. It visits every account concerned. */
export function priceMove(state: MarginState, question: PriceMoveQuestion): PriceMoveAnswer {
  const { broker, limit } = question;
  const cursors = question.cursor === undefined ? [] : textsIn(question.cursor, 2);
  const accounts = broker === undefined ? [...state.accounts.values()] : (state.brokers.get(broker)?.accounts ?? []);
  const contracts = [...state.figures.values()].flatMap(({ contract, held }) =>
    contract.expired && held === 0n ? [] : contract,
  );
  const outcome = (sign: bigint, cursor?: string): [PriceMoveOutcome, next: string] =>
    outcomeOf(settledAt(state, contracts, pricesMoved(state, question, sign)), accounts, { cursor, limit });
  const [[down, nextDown], [up, nextUp]] = [outcome(-1n, cursors[0]), outcome(1n, cursors[1])];
  return { down, up, next: nextDown === ENDED && nextUp === ENDED ? undefined : cursorOf([nextDown, nextUp]) };
}

import type { MovedAccount, Paging, PriceMoveAnswer, PriceMoveOutcome, PriceMoveQuestion } from '@payapay/api';
import { type AssetId, divideNearest, ensure, fractionOf, max, positive, type Price, sumOf } from '@payapay/kernel';
import type { Status } from '@payapay/messages';
import { badCursor, cursorOf, keyIn, pageOf, sortedByKey, type SortKey } from '@payapay/paging';
import { type Contract, isOption, multiplierOf } from '@payapay/reference';
import { asExercised, nearestRial, OptionValuation } from '@payapay/valuation';
import type { Account } from '../state/accounts';
import { type Figures, figuresOf, lastTradePrice } from '../state/figures';
import type { MarginState } from '../state';
import { outlookOf, type Prices, settledAt } from './outlook';

/** Moved prices, and the rials that one contract of each option is then worth. */
type Move = Prices & { worthOf: (option: Contract) => number };

/** Futures and assets move by the share. An option is valued on its underlying's new price (X2). */
function pricesMoved(
  state: MarginState,
  options: OptionValuation,
  { share, asset }: PriceMoveQuestion,
  sign: bigint,
): Move {
  const { numerator, denominator } = fractionOf(share);
  const move = (on: AssetId, price: Price): Price =>
    on === (asset ?? on) ? max(1n, divideNearest(price * (denominator + sign * numerator), denominator)) : price;
  const moved = ({ product }: Contract, price?: Price): Price | undefined => price && move(product.terms.asset, price);

  const values = new Map<Contract, number>();
  const worthOf = (option: Contract): number =>
    ensure(values, option, () => options.valueOf(option, moved(option, underlyingNow(state, option))));
  const of = (figures: Figures): Price | undefined => {
    const { contract } = figures;
    if (!isOption(contract)) return moved(contract, lastTradePrice(figures));
    return divideNearest(nearestRial(worthOf(contract)), multiplierOf(contract));
  };
  return { of, worthOf, assets: [...state.reference.assetPrices].map(([on, price]) => [on, move(on, price)]) };
}

/** Without a price, an underlying is taken to be at the strike (O3). */
const underlyingNow = (state: MarginState, { future, product, strike }: Contract): Price | undefined =>
  (future ? lastTradePrice(figuresOf(state, future.symbol)) : state.reference.assetPrices.get(product.terms.asset)) ??
  strike;

/** An account's day end, and its negative equity (X3). A covered call counts for 0. */
function movedAccount(settled: MarginState, account: Account, { worthOf }: Move): MovedAccount {
  const outlook = outlookOf(settled, account);
  const optionValue = sumOf(account.holdings.values(), ({ contract, position, covered, exercisedOn }) =>
    isOption(contract)
      ? nearestRial(Number(position + covered) * worthOf(exercisedOn ? asExercised(contract, exercisedOn) : contract))
      : 0n,
  );
  const deficit = positive(outlook.covered - outlook.balance - optionValue);
  return { account: account.id, broker: account.broker.id, ...outlook, optionValue, deficit };
}

const worstFirst = ({ covered, call, account }: MovedAccount): SortKey => [-(covered + call), account];

/** It comes after every account's key, so it stands in a cursor for a direction whose list has ended. */
const ENDED: SortKey = [1n, ''];

/** A cursor is the two directions' keys side by side, where the gateway finds their ids (H8). */
function cursorsIn(cursor: string): [down: string, up: string] {
  const keys = keyIn(cursor);
  if (keys.length !== 2 * ENDED.length) throw badCursor();
  return [cursorOf(keys.slice(0, ENDED.length)), cursorOf(keys.slice(ENDED.length))];
}

function outcomeOf(troubled: readonly MovedAccount[], paging: Paging): [PriceMoveOutcome, next: SortKey] {
  const count = (status: Status): number => troubled.filter((account) => account.status === status).length;
  const listed = troubled.filter(({ status, deficit }) => status === 'marginCall' || deficit > 0n);
  const { items: worst, next } = pageOf(sortedByKey(listed, worstFirst), worstFirst, paging);
  const [calls, deficits] = [sumOf(listed, ({ call }) => call), sumOf(listed, ({ deficit }) => deficit)];
  return [
    { atRisk: count('atRisk'), called: count('marginCall'), calls, deficits, worst },
    next === undefined ? ENDED : keyIn(next),
  ];
}

/** M3: whom a day end would call, were prices lower or higher by a share. It visits every account concerned. */
export function priceMove(state: MarginState, question: PriceMoveQuestion): PriceMoveAnswer {
  const { broker, limit } = question;
  const cursors = question.cursor === undefined ? [] : cursorsIn(question.cursor);
  const accounts = broker === undefined ? [...state.accounts.values()] : (state.brokers.get(broker)?.accounts ?? []);
  const contracts = [...state.figures.values()].flatMap(({ contract, held }) =>
    contract.expired && held === 0n ? [] : contract,
  );
  const options = new OptionValuation(state.reference, (option) => underlyingNow(state, option));
  function outcome(sign: bigint, cursor?: string): [PriceMoveOutcome, next: SortKey] {
    const move = pricesMoved(state, options, question, sign);
    const settled = settledAt(state, contracts, move);
    const troubled: MovedAccount[] = [];
    for (const account of accounts) {
      if (account.holdings.size === 0 && account.balance >= 0n) continue;
      const moved = movedAccount(settled, account, move);
      if (moved.status !== 'ok' || moved.deficit > 0n) troubled.push(moved);
    }
    return outcomeOf(troubled, { cursor, limit });
  }
  const [[down, nextDown], [up, nextUp]] = [outcome(-1n, cursors[0]), outcome(1n, cursors[1])];
  return { down, up, next: nextDown === ENDED && nextUp === ENDED ? undefined : cursorOf([...nextDown, ...nextUp]) };
}

import type { Contract } from '@payapay/reference';
import type { Account, Broker } from '../state/accounts';
import { CACHE } from '../state/cache';
import { figuresOf } from '../state/figures';
import { emptyTally } from '../figures/tally';
import { addOrder } from '../orders/folds';
import { type OpenOrder, ordersIn } from '../state/orders';
import type { Holding } from '../state/positions';
import { initialState, type MarginState } from '../state';

/**
 * A market of some contracts and no accounts, in which the engine's own code can run without touching the real one.
 * It shares the products, the calendar and the debtors, which that code only reads. It has no position limits.
 */
export function copyMarket(state: MarginState, contracts: Iterable<Contract>): MarginState {
  const copy = initialState();
  const { reference } = state;
  copy.reference = { ...reference, contracts: new Map(), live: [], assetPrices: new Map(reference.assetPrices) };
  copy.nextLot = state.nextLot;
  copy.guarded = state.guarded;
  copy.debtors = state.debtors;

  const copyContract = (original: Contract): Contract => {
    const { symbol, future, product } = original;
    const copied = copy.reference.contracts.get(symbol);
    if (copied) return copied;
    const contract = { ...original, future: future && copyContract(future) };
    copy.reference.contracts.set(symbol, contract);
    if (!contract.expired) copy.reference.live.push(contract);
    copy.figures.set(symbol, { ...figuresOf(state, symbol), contract, [CACHE]: undefined });
    copy.brackets.set(product, state.brackets.get(product) ?? []);
    return contract;
  };
  for (const contract of contracts) copyContract(contract);
  return copy;
}

function copyHolding(sandbox: MarginState, account: Account, original: Holding): void {
  const { symbol } = original.contract;
  const { today } = original;
  const figures = figuresOf(sandbox, symbol);
  account.holdings.set(symbol, {
    ...original,
    ...{ account, contract: figures.contract, figures, buys: undefined, sells: undefined, counted: undefined },
    lots: original.lots.map((lot) => ({ ...lot })),
    today: today && { ...today, lots: { ...emptyTally(), quantity: today.lots.quantity } },
    [CACHE]: undefined,
  });
}

/** Puts an order at the back of its side, in the copy of its account. */
export function copyOrder(sandbox: MarginState, order: OpenOrder): void {
  const { side, open, price, covered } = order.standIn ?? order;
  const { account, contract } = order.holding;
  const terms = { order: order.id, account: account.id, symbol: contract.symbol, side, quantity: open, price, covered };
  addOrder(sandbox, terms, order.forced);
}

const copyBroker = (broker: Broker): Broker => ({
  ...broker,
  accounts: new Set(),
  orders: new Set(),
  call: broker.call && { ...broker.call, [CACHE]: undefined },
});

/** Brings an account with its lots into a copy of the market that has its contracts. */
export function copyAccountWithoutOrders(sandbox: MarginState, original: Account): Account {
  const account: Account = {
    ...original,
    broker: copyBroker(original.broker),
    charges: original.charges && { ...original.charges },
    holdings: new Map(),
    [CACHE]: undefined,
  };
  sandbox.accounts.set(account.id, account);
  for (const holding of original.holdings.values()) copyHolding(sandbox, account, holding);
  return account;
}

/** The same, with its orders in their places. */
export function copyAccount(sandbox: MarginState, original: Account): Account {
  const account = copyAccountWithoutOrders(sandbox, original);
  for (const order of [...original.holdings.values()].flatMap(ordersIn)) copyOrder(sandbox, order);
  return account;
}

import type { ContractId } from '@payapay/kernel';
import type { OrderTerms } from '@payapay/messages';
import { addLive, type Contract, openLots } from '@payapay/reference';
import type { Account, Broker } from '../state/accounts';
import { CACHE } from '../state/cache';
import { figuresOf } from '../state/figures';
import { addOrder } from '../orders/folds';
import { type OpenOrder, ordersIn } from '../state/orders';
import { type Holding, keyOf } from '../state/positions';
import { initialState, type MarginState } from '../state';

/**
 * A market of some contracts and no accounts, in which the engine's own code can run without touching the real one.
 * It shares the products, the calendar and the debtors, which that code only reads. It has no position limits.
 */
export function copyMarket(state: MarginState, contracts: Iterable<Contract>): MarginState {
  const copy = initialState();
  const { reference } = state;
  copy.reference = {
    ...reference,
    contracts: new Map(),
    live: [],
    liveByProduct: new Map(),
    assetPrices: new Map(reference.assetPrices),
  };
  copy.nextLot = state.nextLot;
  copy.pairedProducts = state.pairedProducts;
  copy.dayIsEnding = state.dayIsEnding;
  copy.guarded = state.guarded;
  copy.debtors = state.debtors;

  const copyContract = (original: Contract): Contract => {
    const { symbol, future, product } = original;
    const copied = copy.reference.contracts.get(symbol);
    if (copied) return copied;
    const contract = { ...original, future: future && copyContract(future) };
    copy.reference.contracts.set(symbol, contract);
    if (!contract.expired) addLive(copy.reference, contract);
    copy.figures.set(symbol, { ...figuresOf(state, symbol), contract, [CACHE]: undefined });
    copy.brackets.set(product, state.brackets.get(product) ?? []);
    return contract;
  };
  for (const contract of contracts) copyContract(contract);
  return copy;
}

type HoldingExtract = Omit<Holding, 'account' | 'contract' | 'figures'> & { symbol: ContractId };
type OrderExtract = OrderTerms & { forced: boolean };

/** A copy of an account as flat data, which leads to nothing else in the market. */
export interface AccountExtract {
  account: Account;
  holdings: HoldingExtract[];
  orders: OrderExtract[];
}

function extractHolding(original: Holding): HoldingExtract {
  const { account, contract, figures, today, ...rest } = original;
  return {
    ...rest,
    ...{ symbol: contract.symbol, buys: undefined, sells: undefined, counted: undefined },
    ...{ lots: openLots(original).map((lot) => ({ ...lot })), oldest: 0 },
    guarantee: rest.guarantee && { ...rest.guarantee },
    today: today && { ...today, lots: { ...today.lots, [CACHE]: undefined } },
    [CACHE]: undefined,
  };
}

function extractOrder(order: OpenOrder): OrderExtract {
  const { side, open, price, covered } = order.standIn ?? order;
  const { id, forced, holding } = order;
  const { account, contract } = holding;
  return { order: id, account: account.id, symbol: contract.symbol, side, quantity: open, price, covered, forced };
}

const copyBroker = (broker: Broker): Broker => ({
  ...broker,
  accounts: new Set(),
  orders: [],
  clients: new Set(),
  pledges: new Map(),
  call: broker.call && { ...broker.call, [CACHE]: undefined },
});

const extractWithoutOrders = (original: Account): AccountExtract => ({
  account: {
    ...original,
    broker: copyBroker(original.broker),
    charges: original.charges && { ...original.charges },
    holdings: new Map(),
    [CACHE]: undefined,
  },
  holdings: Array.from(original.holdings.values(), extractHolding),
  orders: [],
});

export const extractAccount = (original: Account): AccountExtract => ({
  ...extractWithoutOrders(original),
  orders: [...original.holdings.values()].flatMap(ordersIn).map(extractOrder),
});

/** Brings an account, with its lots and its orders in their places, into a copy of the market that has its contracts. */
export function bringAccount(sandbox: MarginState, { account, holdings, orders }: AccountExtract): Account {
  sandbox.accounts.set(account.id, account);
  for (const { symbol, ...held } of holdings) {
    const figures = figuresOf(sandbox, symbol);
    const holding = { ...held, account, contract: figures.contract, figures };
    account.holdings.set(keyOf(holding), holding);
  }
  for (const order of orders) addOrder(sandbox, order, order.forced);
  return account;
}

export const copyAccount = (sandbox: MarginState, original: Account): Account =>
  bringAccount(sandbox, extractAccount(original));

export const copyAccountWithoutOrders = (sandbox: MarginState, original: Account): Account =>
  bringAccount(sandbox, extractWithoutOrders(original));

/** Puts an order at the back of its side, in the copy of its account. */
export function copyOrder(sandbox: MarginState, order: OpenOrder): void {
  addOrder(sandbox, extractOrder(order), order.forced);
}

/** Drops what a copy shares with the whole market and no figure of one account depends on, so that it is small to send. */
export function keepToAccount(sandbox: MarginState, { client }: Account): void {
  const { reference, debtors } = sandbox;
  // Whether a day end runs today, and so which add-on applies (M4), shows in any one product with a session.
  const inSession = [...reference.products.values()].find(({ session }) => session);
  const products = [...sandbox.brackets.keys(), ...(inSession ? [inSession] : [])];
  reference.products = new Map(products.map((product) => [product.id, product]));
  const owing = debtors.get(client);
  sandbox.debtors = new Map(owing && [[client, owing]]);
}

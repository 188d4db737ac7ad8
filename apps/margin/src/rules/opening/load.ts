import { known, type Rials } from '@payapay/kernel';
import type { Decision, Event, Folds, OpeningRow } from '@payapay/messages';
import { contractOf } from '@payapay/reference';
import { figureBrackets } from '../figures/tomorrow';
import { closeGroupsDay } from '../positions/limit-groups';
import { carryLot } from '../positions/lots';
import type { MarginState } from '../state';
import { accountOf, brokerOf } from '../state/accounts';
import { keepHolding } from '../state/positions';

const bookLoaded = (book: Event<'BookLoaded'>['book'], id: string | undefined, amount: Rials = 0n): Event[] =>
  amount === 0n ? [] : [{ type: 'BookLoaded', book, id, amount }];

/** A broker may have been admitted before the load, to be given its keys and pledges. */
function* loadBroker({ brokers }: MarginState, row: OpeningRow<'brokers'>): Decision {
  const { broker, name, addOn } = row;
  if (!brokers.has(broker)) yield { type: 'BrokerRegistered', broker, name };
  yield* bookLoaded('collateral', broker, row.collateral);
  yield* bookLoaded('fund', broker, row.contribution);
  yield* bookLoaded('brokerFees', broker, row.fees);
  if (addOn !== undefined) yield { type: 'AddOnLoaded', broker, share: addOn };
}

/** Each date's prices give that date's `bracket` figures, which come into force after their lag as any others do (M1). */
function* loadPrices({ figures }: MarginState, rows: OpeningRow<'prices'>[]): Decision {
  for (const [index, { symbol, date, price, idle }] of rows.entries()) {
    yield { type: 'PriceLoaded', symbol, date, price, idle };
    if (rows[index + 1]?.date !== date) yield* figureBrackets([...figures.values()], date);
  }
}

function* loadAccount(row: OpeningRow<'accounts'>): Decision {
  const { account, broker, balance, debt = 0n } = row;
  const [client, kind] = [known(row.client, "an account's client"), known(row.kind, "a client's kind")];
  yield { type: 'AccountOpened', account, broker, client, kind };
  if (balance !== 0n || debt > 0n)
    yield { type: 'BalanceLoaded', account, amount: balance, debt: debt > 0n ? debt : undefined };
  if (row.frozen) yield { type: 'AccountFrozen', account };
}

function lotLoaded({ reference }: MarginState, lot: OpeningRow<'lots'>): Event {
  const { account, symbol, date, side, quantity, covered } = lot;
  const price = lot.price ?? known(contractOf(reference, symbol).settlementPrice, `the price of ${symbol}`);
  return { type: 'LotLoaded', account, symbol, date, side, quantity, price, covered };
}

/** Books one part of an opening state. The gateway has checked the whole, so nothing here can be refused. */
export function* loadOpening(state: MarginState, part: Event<'LoadOpening'>): Decision {
  const { brokers = [], books = [], prices = [], accounts = [], units = [], lots = [] } = part;
  for (const row of brokers) yield* loadBroker(state, row);
  for (const { book, warehouse, amount } of books) yield* bookLoaded(book, warehouse, amount);
  yield* loadPrices(state, prices);
  for (const row of accounts) yield* loadAccount(row);
  for (const row of units) yield { type: 'AssetDeposited', account: row.account, asset: row.asset, units: row.units };
  for (const lot of lots) yield lotLoaded(state, lot);
}

/** What is loaded stands as a day end would have left it: none of it was paid in or traded today. */
export const openingFolds: Folds<MarginState> = {
  // Day ends of the empty market have figured brackets from base prices.
  OpeningCommitted: ({ brackets }) => brackets.clear(),
  BalanceLoaded: (state, { account, amount }) => (accountOf(state, account).dayEndBalance = amount),
  AddOnLoaded: (state, { broker, share }) => (brokerOf(state, broker).addOn = share),
  LotLoaded: (state, lot) => carryLot(state, keepHolding(state, accountOf(state, lot.account), lot.symbol), lot),
  OpeningLoaded: closeGroupsDay,
};

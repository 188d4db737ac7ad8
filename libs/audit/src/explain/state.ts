import type { KeyName } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { emptyReference } from '@payapay/reference';
import type { Checkpoint } from '../log/checkpoint';
import type { Accounts } from './accounts';
import { Book } from './books';
import { type Brokers, startingTerms } from './brokers';
import { type Carrying, watchCarried } from './carried';
import { Holdings } from './holdings';
import type { DayPrices } from './intraday-calls';
import type { Margins } from './margins';
import type { Source } from './nodes';
import type { Prices } from './prices';

/** Which accounts and contracts will be asked about, and whether any broker will. Memory is spent on these alone. */
export type Watch = Pick<Accounts, 'watchesAccount'> & Pick<Prices, 'watchesSymbol'> & { watchesBrokers?: boolean };

export type State = Watch &
  Accounts &
  Prices &
  Margins &
  DayPrices &
  Brokers &
  Carrying & { keys: Map<KeyName, Caller> };

/** What an explainer knows of the log so far. Just after a day end, and with no account watched, it holds no function. */
export type ExplainerState = Omit<State, keyof Watch | 'source'>;

const emptyState = (): ExplainerState => ({
  reference: emptyReference(),
  exercising: '',
  keys: new Map(),
  definitions: new Map(),
  contractNodes: new Map(),
  assetPrices: new Map(),
  actions: new Map(),
  prints: new Map(),
  noted: new Map(),
  fixed: new Map(),
  livePrices: new Map(),
  lastPrices: new Map(),
  brackets: new Map(),
  additional: new Map(),
  margins: new Map(),
  accounts: new Map(),
  lots: new Holdings(),
  addOns: new Map(),
  storage: new Map(),
  bids: new Map(),
  brokers: new Map(),
  clients: new Map(),
  capital: 0n,
  guarantee: startingTerms(),
  collateralKinds: new Map(),
  carried: new Map(),
  openOrders: new Map(),
});

function revived(stored: ExplainerState): ExplainerState {
  for (const record of stored.brokers.values()) {
    for (const book of ['cash', 'contribution', 'loss'] as const) record[book] = Book.revived(record[book]);
  }
  return { ...stored, lots: Holdings.revived(stored.lots) };
}

/** The state before the first entry, or at a checkpoint. `inHand` gives the source of the event that is being folded. */
export function startingState(watch: Watch, inHand: () => Source, start?: Checkpoint<ExplainerState>): State {
  const state: State = {
    ...(start ? revived(start.state) : emptyState()),
    ...watch,
    get source() {
      return inHand();
    },
  };
  if (start) watchCarried(state, start.seal.date);
  return state;
}

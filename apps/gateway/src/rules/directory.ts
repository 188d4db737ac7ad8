import { type AccountId, type BrokerId, ensure, foldId } from '@payapay/kernel';
import { foldEach, type Folds, noteMoved, noteOpened } from '@payapay/messages';
import type { Directory, GatewayState, Spellings } from './state';

/** The id as it was first given, if it is known in any spelling. */
export const spelling = <Id extends string>(spellings: Spellings<Id>, id: NoInfer<Id>): Id | undefined =>
  spellings.get(foldId(id));

/** An account as a caller may see it: to a broker, another broker's does not exist. */
export function accountSeenBy(
  directory: Directory,
  broker: BrokerId | undefined,
  id: AccountId,
): { account: AccountId; broker: BrokerId } | undefined {
  const account = directory.accounts.get(foldId(id));
  return broker === undefined || account?.broker === broker ? account : undefined;
}

/** The id of an account whose history a caller may read: a broker may, for its own time, after the account has left. */
export function accountEverSeenBy(
  directory: Directory,
  broker: BrokerId | undefined,
  id: AccountId,
): AccountId | undefined {
  const hasLeft = directory.formerBrokers.get(foldId(id))?.some((former) => former.broker === broker);
  return accountSeenBy(directory, hasLeft ? undefined : broker, id)?.account;
}

/** The broker that had an account when so many moves (F4) had been made in the market. */
export function brokerAfter(directory: Directory, account: AccountId, moves: number): BrokerId | undefined {
  const left = directory.formerBrokers.get(foldId(account))?.find(({ move }) => move > moves);
  return (left ?? directory.accounts.get(foldId(account)))?.broker;
}

const learn = <Id extends string>(spellings: Spellings<Id>, id: NoInfer<Id>): void =>
  void spellings.set(foldId(id), id);

/** Only what was accepted gives an id its spelling. */
export const directoryFolds: Folds<GatewayState> = {
  BrokerRegistered: ({ directory }, { broker }) => learn(directory.brokers, broker),
  OpenAccount({ directory, keys }, { account, by }) {
    if (keys.get(foldId(by))?.broker === undefined) directory.operatorsIds.add(foldId(account));
    else directory.operatorsIds.delete(foldId(account));
  },
  AccountOpened({ directory }, event) {
    const { account, broker, client } = event;
    noteOpened(directory.namesakes, event);
    // The broker's id is held once for all its accounts.
    directory.accounts.set(foldId(account), { account, broker: spelling(directory.brokers, broker) ?? broker });
    learn(directory.clients, client);
  },
  AccountMoved({ directory }, event) {
    const { account, broker, toBroker } = event;
    noteMoved(directory.namesakes, event);
    directory.moves += 1;
    ensure(directory.formerBrokers, foldId(account), () => []).push({ broker, move: directory.moves });
    directory.accounts.set(foldId(account), { account, broker: toBroker });
  },
  CollateralDefined({ directory }, { kind, asset }) {
    learn(directory.collateralKinds, kind);
    if (asset !== undefined) learn(directory.assets, asset);
  },
  CollateralPledged: ({ directory }, { pledge }) => learn(directory.pledges, pledge),
  PortfolioOffered: ({ directory }, { portfolio }) => learn(directory.portfolios, portfolio),
  ProductDefined({ directory }, { terms }) {
    learn(directory.products, terms.product);
    learn(directory.assets, terms.asset);
  },
  ContractListed: ({ directory }, { symbol }) => learn(directory.symbols, symbol),
  ...foldEach(['AssetPriced', 'AssetDeposited', 'ActionAnnounced', 'ReceiptRecorded'], ({ directory }, { asset }) =>
    learn(directory.assets, asset),
  ),
};

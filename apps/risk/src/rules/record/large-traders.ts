import type { LargeTrader, Paging } from '@payapay/api';
import type { Account, MarginState } from '@payapay/apps/margin/figures';
import { type ClientId, type ContractId, ensure, sortedById } from '@payapay/kernel';
import { type KeyedPage, pageOfUnsorted, type SortKey } from '@payapay/paging';
import { finder } from '../ids/finder';
import { clientsOf } from './holders';

type Position = LargeTrader['positions'][number];
type Ranked = Omit<LargeTrader, 'kind' | 'accounts'>;

const MILLIONTHS = 1_000_000;

const rankOf = ({ client, ofLimit = 0, ofOpenInterest }: Ranked): SortKey => [
  ...[ofLimit, ofOpenInterest].map((share) => -Math.round(share * MILLIONTHS)),
  client,
];

function ranked([client, positions]: [ClientId, Position[]]): Ranked {
  const limited = positions.flatMap(({ ofLimit }) => ofLimit ?? []);
  const ofOpenInterest = Math.max(...positions.map((position) => position.ofOpenInterest));
  return { client, ofLimit: limited.length > 0 ? Math.max(...limited) : undefined, ofOpenInterest, positions };
}

/** Each client's positions summed over its brokers: the nearest to a limit (R3) first, then the largest share of a contract. */
export function largeTraders(
  state: MarginState,
  { symbol, client, ...paging }: { symbol?: ContractId; client?: ClientId } & Paging,
): KeyedPage<LargeTrader> {
  const onlyContract = symbol && finder(state.reference.contracts.keys(), 'symbol')(symbol);
  const onlyClient = client && finder(state.clients.keys(), 'client')(client);
  const accounts = [...state.accounts.values()].filter((account) => account.client === (onlyClient ?? account.client));
  const holders = clientsOf(state, accounts);
  const contracts = sortedById(holders.contracts, (each) => each.symbol).filter(
    (each) => each.symbol === (onlyContract ?? each.symbol),
  );
  const positions = new Map<ClientId, Position[]>();
  for (const contract of contracts) {
    for (const stake of holders.stakesIn(contract))
      ensure(positions, stake.id, () => []).push({ symbol: contract.symbol, ...holders.shareOf(contract, stake) });
  }
  const page = pageOfUnsorted(Array.from(positions, ranked), rankOf, paging);

  const accountsOf = new Map(page.items.map((trader): [ClientId, Account[]] => [trader.client, []]));
  for (const account of accounts) accountsOf.get(account.client)?.push(account);
  const heldIn = ({ id, broker, holdings }: Account): LargeTrader['accounts'] =>
    [...holdings.values()]
      .filter(({ contract, position }) => position !== 0n && contract.symbol === (onlyContract ?? contract.symbol))
      .map(({ contract, position }) => ({ account: id, broker: broker.id, symbol: contract.symbol, position }));
  const items = page.items.map((trader) => ({
    ...trader,
    kind: state.clients.get(trader.client) ?? 'natural',
    accounts: sortedById(accountsOf.get(trader.client) ?? [], ({ id }) => id).flatMap(heldIn),
  }));
  return { ...page, items, total: positions.size };
}

import {
  type AccountView,
  accountView,
  type ContractView,
  liveContract,
  type LiveFigures,
  type Paging,
  type Queries,
} from '@payapay/api';
import { type AccountId, compareIds, type ContractId, foldId, known, type Moment, timestampOf } from '@payapay/kernel';
import { type Entry, logPosition } from '@payapay/messages';
import { cursorOf, numberIn, textsIn } from '@payapay/paging';
import { BEGINNING, type Rules, Service } from '@payapay/runtime';
import { about, list, object, optional, string, timestamp, type ValueOf } from '@payapay/schema';
import { GuaranteeState, guaranteeView } from './guarantee-state';
import { type LogReader, NotInLog, roundsOf } from './log/reading';
import { type DaySeal, daySeal, sealOf } from './log/seals';

/** A market, or one account, as it stood. */
export const stateAtView = object({
  at: timestamp,
  position: about(logPosition, 'The last entry at or before that time.'),
  lastSeal: optional(daySeal),
  logEndsAt: optional(
    timestamp,
    'The log ends before that time, so steps of the timetable that were due since have not run.',
  ),
  contracts: optional(list(liveContract), 'Those that had not expired; left out for one account.'),
  accounts: list(accountView),
  guarantee: optional(guaranteeView, 'Left out for one account.'),
  next: optional(string, 'With a `limit`, all lists are paged together, and this is the `cursor` of the next page.'),
});
export type StateAt = ValueOf<typeof stateAtView>;

async function* roundsUpTo(
  log: LogReader,
  at: Moment,
  lastEntry: number,
  onLater: () => void,
): AsyncGenerator<Entry[]> {
  for await (const rounds of roundsOf(log)) {
    const entries = rounds.flat();
    const inTime = entries.filter((entry) => entry.at <= at);
    yield inTime.filter((entry) => entry.number <= lastEntry);
    if (inTime.length < entries.length) return onLater();
  }
}

/** Folds every round up to a time into the services' own states, and asks them what they would have answered then. */
export async function stateAt(
  log: LogReader,
  rules: readonly Rules<unknown>[],
  { at, account, cursor, limit = Infinity }: { at: Moment; account?: AccountId } & Paging,
): Promise<StateAt> {
  // A cursor names the entry at which the first page stood, so a market that moves on shifts nothing.
  const [lastEntry = Infinity, start = 0] = cursor === undefined ? [] : textsIn(cursor, 2).map(numberIn);
  const services = rules.map((each) => new Service(each));
  const [accounts, symbols]: [AccountId[], ContractId[]] = [[], []];
  const guaranteeState = account === undefined ? new GuaranteeState() : undefined;
  let [last, lastSeal, goesOn]: [Entry?, DaySeal?, boolean?] = [];
  for await (const entries of roundsUpTo(log, at, lastEntry, () => (goesOn = true))) {
    for (last of entries) {
      lastSeal = sealOf(last) ?? lastSeal;
      for (const event of last.events) {
        for (const service of services) service.fold(event, last.at);
        guaranteeState?.follow(event, last.at);
        if (event.type === 'AccountOpened') accounts.push(event.account);
        if (event.type === 'ContractListed') symbols.push(event.symbol);
      }
    }
  }

  const ask = (name: keyof Queries, query: string, question: object): unknown =>
    known(
      services.find((service) => service.name === name),
      name,
    ).answer(query, question, at);
  const wanted = accounts.filter((id) => account === undefined || foldId(id) === foldId(account)).sort(compareIds);
  if (account !== undefined && wanted.length === 0) {
    throw new NotInLog('account', `No account ${account} had been opened by ${timestampOf(at)}`);
  }
  const contracts = (): StateAt['contracts'] => {
    const live = ask('mark-to-market', 'liveFigures', { symbols }) as LiveFigures[];
    const bySymbol = new Map(live.map((figures) => [figures.symbol, figures]));
    return (ask('matching', 'contracts', { symbols: symbols.sort(compareIds) }) as ContractView[])
      .filter(({ expired }) => !expired)
      .map((contract) => ({ ...contract, ...bySymbol.get(contract.symbol) }));
  };
  const listed = account === undefined ? contracts() : undefined;
  const end = start + limit;
  const guarantee = guaranteeState?.view();
  const lists = [wanted, listed, guarantee?.brokers, guarantee?.pledges, guarantee?.offers];
  return {
    at: timestampOf(at),
    position: last ? { number: last.number, hash: last.hash } : BEGINNING,
    lastSeal,
    logEndsAt: last && !goesOn && last.at < at ? timestampOf(last.at) : undefined,
    contracts: listed?.slice(start, end),
    guarantee: guarantee && {
      ...guarantee,
      brokers: guarantee.brokers.slice(start, end),
      pledges: guarantee.pledges.slice(start, end),
      offers: guarantee.offers.slice(start, end),
    },
    next: lists.some((each) => each && end < each.length) ? cursorOf([`${last?.number}`, `${end}`]) : undefined,
    accounts: wanted
      .slice(start, end)
      .flatMap((id) => (ask('margin', 'account', { account: id }) as AccountView | undefined) ?? []),
  };
}

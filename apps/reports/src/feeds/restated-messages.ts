import { type AccountId, known, type Rials } from '@payapay/kernel';
import { toJson, type Wire } from '@payapay/messages';
import type {
  AccountLine,
  BrokerLine,
  Envelope,
  ReportSummary,
  RestatedAccount,
  SettlementMessage,
} from '@payapay/topics';
import type { Restatement } from '../state';
import type { FeedStore } from '../store/feed-store';
import { lastBeforeRestores } from '../store/numbering';

type Summary = Envelope<'settlement'> & Wire<ReportSummary>;
type Totals = Summary['totals'];

const plus = (amount: string, more: Rials): string => `${BigInt(amount) + more}`;

/** The row as it should have been. `totals` follow it. */
function restatedRow(row: Wire<AccountLine>, account: RestatedAccount | undefined, totals: Totals): object {
  if (!account) return row;
  const { difference, ...figures } = account;
  totals.variation = plus(totals.variation, difference);
  totals.calls = plus(totals.calls, figures.call - BigInt(row.call));
  totals.called += Number(figures.call !== 0n) - Number(row.call !== '0');
  return { ...row, ...figures, variation: plus(row.variation, difference) };
}

/**
 * B2: a whole report that replaces a broker's newest, which ends its feed but for news of restores. Trades, deliveries and
 * payments stay as they were. A broker that has had no report gets none.
 */
export function* restatedReport(
  feeds: FeedStore,
  { seal, corrections }: Restatement,
  standing: BrokerLine,
  accounts: ReadonlyMap<AccountId, RestatedAccount>,
): Generator<string> {
  const feed = { kind: 'settlement', broker: standing.broker } as const;
  const read = (seq: number): unknown => JSON.parse(known(feeds.read(feed, seq - 1, 1)[0], 'a message of a report'));
  const last = lastBeforeRestores(feeds.tailOf(feed));
  if (last === 0) return;
  const { schema, seq, at, ...summary } = read(last) as Summary;
  const { totals } = summary;
  const variation = BigInt(totals.variation);
  for (let next = seq - summary.pages; next < seq; next++) {
    const { schema, seq, at, ...page } = read(next) as SettlementMessage;
    if (page.type !== 'AccountsPage') yield toJson(page);
    else yield toJson({ ...page, rows: page.rows.map((row) => restatedRow(row, accounts.get(row.account), totals)) });
  }
  const balance = plus(summary.balance, BigInt(totals.variation) - variation);
  yield toJson({ ...summary, ...standing, balance, seal, replaces: { seal: summary.seal, seq }, corrections });
}

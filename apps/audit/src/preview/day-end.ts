import type { DayEndPreview } from '@payapay/api';
import { gatewayRules, runToDayEnd } from '@payapay/apps/gateway';
import { type ContractId, positive, type Price, timestampOf } from '@payapay/kernel';
import { evolveBy, totalOf } from '@payapay/messages';
import { Service, type SnapshotStore } from '@payapay/runtime';
import { DECIDING_RULES } from '../services/rules';
import { type ReadableLog, scratchHost, scratchSnapshots } from './scratch-log';

const CALLS_LISTED = 100;

type Draft = DayEndPreview & { before: Map<ContractId, Price | undefined> };

const note = evolveBy<Draft>({
  PriceFixed: ({ prices, before }, { type, working, ...fixed }) =>
    prices.push({ ...fixed, previous: before.get(fixed.symbol) }),
  VariationDue: ({ totals }, { amount }) => (totals.variation += positive(amount)),
  ChargesPosted({ totals }, { fees, variation = 0n }) {
    totals.fees += totalOf(fees);
    totals.variation += positive(variation);
  },
  Settled({ totals }, { fees }) {
    totals.settlements += 1;
    totals.fees += totalOf(fees);
  },
  DeficitCovered: ({ totals }, { amount }) => (totals.deficits += amount),
  OrderAccepted: ({ totals }, { forced }) => (totals.forcedOrders += forced ? 1 : 0),
  MarginCalled({ totals, calls }, { type, ...call }) {
    totals.called += 1;
    totals.calls += call.amount;
    calls.push(call);
  },
  BrokerJudged: ({ brokers }, { type, ...judged }) => brokers.push(judged),
  CollateralJudged: ({ collateral }, { type, ...judged }) => collateral.push(judged),
  PaymentDue: ({ payments }, { type, ...due }) => payments.push(due),
  DayEnded: (draft, { date }, now) => Object.assign(draft, { date, at: timestampOf(now) }),
});

/**
 * Runs the next day end on a copy of a market, with the services' own rules. The copy is rebuilt from the log, after
 * the snapshots if there are any, and writes nothing. A market without a product has no day end.
 */
export async function previewDayEnd(
  log: ReadableLog,
  kept?: Pick<SnapshotStore, 'load'>,
): Promise<DayEndPreview | undefined> {
  const snapshots = kept && scratchSnapshots(kept);
  const host = await scratchHost(log);
  const gateway = new Service(gatewayRules, snapshots);
  for (const member of [gateway, ...DECIDING_RULES.map((rules) => new Service(rules, snapshots))]) host.join(member);
  await host.start();

  const draft: Draft = {
    ...{ date: '', at: '', entry: host.head.number, prices: [], calls: [], brokers: [], collateral: [], payments: [] },
    totals: { variation: 0n, fees: 0n, deficits: 0n, forcedOrders: 0, settlements: 0, called: 0, calls: 0n },
    before: new Map(gateway.state.reference.live.map(({ symbol, settlementPrice }) => [symbol, settlementPrice])),
  };
  host.onRoundEnded((round) => round.forEach(({ events, at }) => events.forEach((event) => note(draft, event, at))));
  runToDayEnd(host, gateway);
  await host.stop();

  const { before, calls, ...preview } = draft;
  const largest = calls
    .sort((a, b) => Number(b.amount > a.amount) - Number(b.amount < a.amount))
    .slice(0, CALLS_LISTED);
  return preview.date === '' ? undefined : { ...preview, calls: largest };
}

import { Inject, Injectable } from '@nestjs/common';
import type { GuaranteeCounts, ReportCounts } from '@payapay/api';
import { momentOf, SECOND, tehranMoment } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import { Metrics } from '@payapay/operations';
import { Host } from '@payapay/runtime';
import { productsRunningOut } from '../../rules/successors';
import { Sequencer } from '../../sequencer/sequencer';
import { Market } from './market';

const ROUND_SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60];

/** Each gauge's name and help. A gauge is a float, so one of rials is for watching and not for the books. */
const GUARANTEE_GAUGES: Record<keyof GuaranteeCounts, [name: string, help: string]> = {
  calls: ['open_collateral_calls', "Brokers' collateral calls that are not yet met."],
  called: [
    'collateral_called_rials',
    'The sum of those calls as last told to the brokers. A part payment does not lower it until the call is restated.',
  ],
  overdue: ['overdue_collateral_calls', 'Collateral calls that are unmet after their deadline.'],
  openDefaults: ['open_defaults', 'Defaults that are declared and not yet closed.'],
  fund: ['fund_rials', "The brokers' contributions to the guarantee fund."],
  capital: ['capital_rials', "The house's own part of the guarantee fund."],
  bank: ['bank_rials', 'All money paid in, less all paid out.'],
  short: [
    'bank_short_rials',
    "By how much the bank was below the clients' balances at the last day end. It does not change until the next.",
  ],
};

/** The Unix time at which Tehran's clock showed a timestamp. */
function unixSeconds(timestamp: string): number {
  const shown = momentOf(timestamp);
  return (shown - (tehranMoment(shown) - shown)) / SECOND;
}

/** The metrics that only the gateway gives. */
@Injectable()
export class MarketMetrics {
  private readonly replies = { accepted: 0, refused: 0 };

  constructor(
    @Inject(Metrics) metrics: Metrics,
    @Inject(Host) host: Host,
    @Inject(Sequencer) sequencer: Sequencer,
    @Inject(Market) market: Market,
  ) {
    const counts = (): Promise<Wire<ReportCounts>> => market.ask('reports', 'counts', {});
    metrics.counter('replies_total', 'Replies to commands, by outcome.', 'outcome', () => Object.entries(this.replies));
    metrics.gauge('queued_commands', 'Commands that wait for a round.', () => sequencer.queued);
    metrics.gauge(
      'clock_held',
      'Whether the clock waits for ReleaseClock.',
      () => sequencer.state.clock.overdue !== undefined,
    );
    metrics.gauge(
      'day_end_overdue_seconds',
      'How long a day end has been due on a real clock, and not finished.',
      () => sequencer.clock.dayEndOverdue / SECOND,
    );
    metrics.gauge(
      'products_running_out',
      'Products with no contract left, or with no rule and none that lasts another week.',
      () => productsRunningOut(sequencer.state).length,
    );
    metrics.gauge('open_calls', 'Margin calls that are not yet met.', async () => (await counts()).openCalls);
    metrics.gauge('open_orders', 'Orders that have not ended.', async () => (await counts()).openOrders);
    metrics.gauge(
      'unpublished_messages',
      'Messages that Kafka has yet to take.',
      async () => (await counts()).unpublished,
    );
    metrics.gauge(
      'stopped_topics',
      'Topics that disagree with the log.',
      async () => (await counts()).stoppedTopics.length,
    );
    metrics.gauge('last_day_end_timestamp_seconds', "The last day end, by the market's clock.", async () => {
      const { lastDayEnd } = await counts();
      return lastDayEnd && unixSeconds(lastDayEnd.at);
    });
    for (const [count, [name, help]] of Object.entries(GUARANTEE_GAUGES)) {
      metrics.gauge(name, help, async () => Number((await counts()).guarantee[count as keyof GuaranteeCounts]));
    }
    const rounds = metrics.histogram('round_seconds', "From a round's opening to its last turn.", ROUND_SECONDS);
    host.onRoundEnded(() => {
      if (sequencer.lastOpening > 0) rounds.observe((performance.now() - sequencer.lastOpening) / SECOND);
    });
  }

  countReplies(replies: readonly { accepted: boolean }[]): void {
    for (const { accepted } of replies) this.replies[accepted ? 'accepted' : 'refused'] += 1;
  }
}

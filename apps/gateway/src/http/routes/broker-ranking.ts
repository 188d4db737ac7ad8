import { type BrokerFunds, type LiveBroker, nearness, nearnessKey, type StandingNow } from '@payapay/api';
import type { BrokerId } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import { pageOfUnsorted } from '@payapay/paging';
import type { PageParameters } from '../parameters';

function standingOf({ clients, collateral, required, minimum, remaining }: BrokerFunds): StandingNow {
  if (remaining !== undefined) return 'called';
  if (clients + collateral >= required) return 'ok';
  return clients + collateral >= minimum ? 'atRisk' : 'belowMinimum';
}

/** Adds up what each part of the accounts gives for its brokers. */
export class BrokerRanking {
  private readonly sums = new Map<BrokerId, BrokerFunds>();

  add(part: Wire<BrokerFunds>[]): void {
    for (const { broker, clients, collateral, required, minimum, remaining } of part) {
      const before = this.sums.get(broker);
      this.sums.set(broker, {
        broker,
        clients: BigInt(clients) + (before?.clients ?? 0n),
        collateral: BigInt(collateral),
        required: BigInt(required) + (before?.required ?? 0n),
        minimum: BigInt(minimum) + (before?.minimum ?? 0n),
        remaining: remaining === undefined ? undefined : BigInt(remaining),
      });
    }
  }

  page(paging: PageParameters): { items: LiveBroker[]; next?: string; total: number } {
    const lines = Array.from(this.sums.values(), (sums) => ({
      ...sums,
      standing: standingOf(sums),
      ...nearness(sums.clients + sums.collateral, sums.minimum),
    }));
    return { ...pageOfUnsorted(lines, (line) => nearnessKey(line, line.broker), paging), total: lines.length };
  }
}

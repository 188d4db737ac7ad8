import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type Cost, COSTS } from '@payapay/api';
import { ensure, SECOND } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { Problem } from '@payapay/operations';
import { problemOfQuery, Turns } from '@payapay/queries';
import { senderOf } from '../../sequencer/shares';
import { Meter } from './meter';
import { API_OPTIONS, type ApiOptions } from './options';

/** What a sender has of one kind of read: `left` milliseconds as of `at`, which the last read may have overdrawn. */
interface Allowance {
  left: number;
  at: number;
  turns: Turns;
}

const NAMES: Record<Cost, string> = {
  small: 'small reads',
  large: 'large reads',
  file: 'reads of files',
  wholeLog: 'reads of the whole log',
};

/**
 * Gives each sender so much time for reading a second, and charges each read what it took. A sender's reads wait in a
 * line of its own, so the readers that all share take the senders in turn. A broker's keys are one sender.
 */
@Injectable()
export class ReadLimiter implements OnModuleDestroy {
  private readonly allowances = new Map<string, Allowance>();
  private stopping = false;

  constructor(@Inject(API_OPTIONS) private readonly options: ApiOptions) {}

  async run<Result>(
    caller: Pick<Caller, 'name' | 'broker'>,
    cost: Cost,
    read: (meter: Meter) => Result | Promise<Result>,
  ): Promise<Result> {
    const { budget, running, open } = COSTS[cost];
    const allowance = ensure(this.allowances, `${cost} ${senderOf(caller)}`, () => ({
      left: Infinity,
      at: performance.now(),
      turns: new Turns(running),
    }));
    if (allowance.turns.open >= open) {
      throw new Problem(
        'too-many-requests',
        `A key, or a broker's keys together, may have ${open} ${NAMES[cost]} open at once`,
      );
    }
    this.admit(allowance, cost);
    return allowance.turns.take(async () => {
      this.admit(allowance, cost);
      const meter = new Meter(budget);
      try {
        return await read(meter);
      } catch (error) {
        const problem = problemOfQuery(error);
        if (problem?.kind === 'too-large') meter.charge(Math.max(0, budget - meter.spent));
        throw problem ?? error;
      } finally {
        this.refill(allowance, cost);
        allowance.left -= meter.spent;
      }
    });
  }

  onModuleDestroy(): void {
    this.stopping = true;
  }

  private admit(allowance: Allowance, cost: Cost): void {
    if (this.stopping) throw new Problem('unavailable', 'The market is stopping');
    this.refill(allowance, cost);
    if (allowance.left > 0) return;
    const { readLimit } = this.options;
    const detail = `The ${NAMES[cost]} of a key, or of a broker's keys together, may take ${readLimit} milliseconds a second, and that is used up`;
    throw new Problem('too-many-requests', detail).retryAfter(Math.floor(-allowance.left / readLimit) + 1);
  }

  private refill(allowance: Allowance, cost: Cost): void {
    const [rate, now] = [this.options.readLimit / SECOND, performance.now()];
    allowance.left = Math.min(COSTS[cost].savedFor * rate, allowance.left + (now - allowance.at) * rate);
    allowance.at = now;
  }
}

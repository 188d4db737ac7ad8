import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type Cost, COSTS } from '@payapay/api';
import { ensure, SECOND } from '@payapay/kernel';
import { Problem } from '@payapay/operations';
import { problemOfQuery, Turns } from '@payapay/queries';
import { Meter } from './meter';
import { API_OPTIONS, type ApiOptions } from './options';

/** What a key has of one kind of read: `left` milliseconds as of `at`, which the last read may have overdrawn. */
interface Allowance {
  left: number;
  at: number;
  turns: Turns;
}

const NAMES: Record<Cost, string> = { small: 'small reads', large: 'large reads', wholeLog: 'reads of the whole log' };

/**
 * Gives each key so much time for reading a second, and charges each read what it took. A key's reads wait in a line
 * of its own, so the readers that all keys share take the keys in turn.
 */
@Injectable()
export class ReadLimiter implements OnModuleDestroy {
  private readonly allowances = new Map<string, Allowance>();
  private stopping = false;

  constructor(@Inject(API_OPTIONS) private readonly options: ApiOptions) {}

  async run<Result>(
    { name }: { name: string },
    cost: Cost,
    read: (meter: Meter) => Result | Promise<Result>,
  ): Promise<Result> {
    const { budget, running, open } = COSTS[cost];
    const allowance = ensure(this.allowances, `${cost} ${name}`, () => ({
      left: Infinity,
      at: performance.now(),
      turns: new Turns(running),
    }));
    if (allowance.turns.open >= open) {
      throw new Problem('too-many-requests', `A key may have ${open} ${NAMES[cost]} open at once`);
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
    const detail = `A key's ${NAMES[cost]} may take ${readLimit} milliseconds a second, and this key has used that up`;
    throw new Problem('too-many-requests', detail).retryAfter(Math.floor(-allowance.left / readLimit) + 1);
  }

  private refill(allowance: Allowance, cost: Cost): void {
    const [rate, now] = [this.options.readLimit / SECOND, performance.now()];
    allowance.left = Math.min(COSTS[cost].savedFor * rate, allowance.left + (now - allowance.at) * rate);
    allowance.at = now;
  }
}

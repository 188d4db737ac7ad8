import { builtModule } from '@payapay/cli';
import { Problem } from '@payapay/operations';
import { askProcess, Turns } from '@payapay/queries';
import { BadQuery, type Diagnostics, OverBudget } from '@payapay/runtime';
import type { Job, JobResult } from './job';

const ANALYST = builtModule('apps/risk/src/analyst');

/** Each holds a copy of the market, so few run at once. The day ends' run does not wait behind them. */
const INQUIRY_LIMITS = { running: 1, open: 16 };

type Done = Exclude<JobResult, { badQuery: unknown } | { failure: unknown }>;

/** Has the service's jobs done in processes of their own. */
export class Analysts {
  private readonly stopping = new AbortController();
  private readonly turns = new Turns(INQUIRY_LIMITS.running);

  constructor(
    private readonly where: Omit<Job, 'task'>,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Waits for its turn, and is then stopped if it works for longer than its budget. */
  inTurn(task: Job['task'], budget: number): Promise<{ done: Done; spent: number }> {
    if (this.turns.open >= INQUIRY_LIMITS.open) throw new Problem('unavailable', 'Too many inquiries are waiting');
    return this.turns.take(async () => {
      const [start, deadline] = [performance.now(), AbortSignal.timeout(budget)];
      const done = await this.run(task, deadline).catch((error: unknown) => {
        throw deadline.aborted ? new OverBudget(budget) : error;
      });
      return { done, spent: performance.now() - start };
    });
  }

  async run(task: Job['task'], deadline?: AbortSignal): Promise<Done> {
    const signal = AbortSignal.any([this.stopping.signal, ...(deadline ? [deadline] : [])]);
    const result = await askProcess<JobResult>(ANALYST, { ...this.where, task } satisfies Job, signal);
    if (result && 'badQuery' in result) throw new BadQuery(result.badQuery.field, result.badQuery.message);
    if (result && !('failure' in result)) return result;
    // Its words may name a path, a host or another broker's client, so they go to the operator's log alone.
    if (!signal.aborted) this.diagnostics.warn({ cause: result?.failure ?? 'Its process ended' }, 'A risk job failed');
    throw new Problem('unavailable', "The risk service could not work it out; the service's log says why");
  }

  stop(): void {
    this.stopping.abort();
  }
}

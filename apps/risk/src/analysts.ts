import { builtModule } from '@payapay/cli';
import { Problem } from '@payapay/operations';
import { askProcess, Turns } from '@payapay/queries';
import { BadQuery, type Diagnostics, OverBudget } from '@payapay/runtime';
import type { InquiryTask, Job, JobResult } from './job';

const ANALYST = builtModule('apps/risk/src/analyst');

/** For each line of inquiries. Each holds a copy of the market, so few run at once. The day ends' run waits in neither. */
const INQUIRY_LIMITS = { running: 1, open: 16 };

type Done = Exclude<JobResult, { badQuery: unknown } | { failure: unknown }>;

/** Has the service's jobs done in processes of their own. */
export class Analysts {
  private readonly stopping = new AbortController();
  /** A broker can ask only about itself, so brokers never keep a question about the whole market waiting. */
  private readonly lines = { oneBroker: new Turns(INQUIRY_LIMITS.running), market: new Turns(INQUIRY_LIMITS.running) };

  constructor(
    private readonly where: Omit<Job, 'task'>,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Waits for its turn, and is then stopped if it works for longer than its budget. */
  inTurn(task: InquiryTask, budget: number): Promise<{ done: Done; spent: number }> {
    const turns = task.question.broker === undefined ? this.lines.market : this.lines.oneBroker;
    if (turns.open >= INQUIRY_LIMITS.open) throw new Problem('unavailable', 'Too many inquiries are waiting');
    return turns.take(async () => {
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

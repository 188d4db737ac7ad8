import { fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import type { AuditJob, AuditQuery, AuditResult, LogPlace } from '@payapay/audit';
import { builtModule } from '@payapay/cli';
import { Problem } from '@payapay/operations';
import { Turns } from '@payapay/queries';
import { OverBudget } from '@payapay/runtime';
import type { Meter } from '../access/meter';

/** How many queries are answered at once, and may be open in all. */
export const READER_LIMITS = { running: 2, open: 16 };

const READER = builtModule('apps/audit/src/reader');

export type Read = (query: AuditQuery, signal: AbortSignal) => Promise<AuditResult>;

/** A process at the lowest priority, so that neither a long log's time nor its memory is taken from the orders. */
export const inOwnProcess =
  (place: LogPlace): Read =>
  (query, signal) =>
    new Promise((resolve) => {
      const child = fork(READER, {
        signal,
        killSignal: 'SIGKILL',
        execArgv: [],
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      });
      const failed = (): void => resolve({ problem: 'unavailable', detail: 'The reading of the log was cut short' });
      child.on('error', failed).on('close', failed);
      child.once('message', (result: AuditResult) => {
        resolve(result);
        child.kill();
      });
      if (child.pid === undefined) return;
      child.send({ place, query } satisfies AuditJob, () => undefined);
      try {
        setPriority(child.pid, constants.priority.PRIORITY_LOW);
      } catch {
        // It has ended already, or the system has no priorities.
      }
    });

/** Lets a few queries read the log at once, and a few more wait their turn. */
export class Readers {
  private readonly open = new Set<AbortController>();
  private readonly turns = new Turns(READER_LIMITS.running);

  constructor(private readonly read: Read) {}

  /** The answer as JSON in UTF-8. Aborting `interest` ends the reading. */
  async ask(query: AuditQuery, interest: AbortController, meter: Meter): Promise<Uint8Array> {
    if (this.open.size >= READER_LIMITS.open) throw new Problem('unavailable', 'Too many inquiries are waiting');
    this.open.add(interest);
    try {
      const result = await this.turns.take(() => this.readInTime(query, interest, meter));
      if ('json' in result) return result.json;
      throw new Problem(result.problem, result.detail, result.field);
    } finally {
      this.open.delete(interest);
    }
  }

  /** Nest calls it as the service stops. */
  onModuleDestroy(): void {
    for (const interest of this.open) interest.abort();
  }

  private async readInTime(query: AuditQuery, interest: AbortController, meter: Meter): Promise<AuditResult> {
    if (interest.signal.aborted) throw new Problem('unavailable', 'The inquiry was called off');
    const start = performance.now();
    const deadline = setTimeout(() => interest.abort(new OverBudget(meter.budget)), meter.budget);
    const result = await this.read(query, interest.signal).finally(() => clearTimeout(deadline));
    if (interest.signal.reason instanceof OverBudget) throw interest.signal.reason;
    meter.charge(performance.now() - start);
    return result;
  }
}

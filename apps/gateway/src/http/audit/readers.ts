import { fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import type { AuditJob, AuditQuery, AuditResult, LogPlace } from '@payapay/audit';
import { builtModule } from '@payapay/cli';
import { Problem } from '@payapay/operations';

/** How many queries are answered at once, may be open in all, and one asker may have open. */
export const READER_LIMITS = { running: 2, open: 16, openForOne: 4 };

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
  private readonly open = new Map<AbortController, string>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  constructor(private readonly read: Read) {}

  /** The answer as JSON. Aborting `interest` ends the reading. */
  async ask(asker: string, query: AuditQuery, interest: AbortController): Promise<string> {
    if ([...this.open.values()].filter((each) => each === asker).length >= READER_LIMITS.openForOne) {
      throw new Problem('too-many-requests', `At most ${READER_LIMITS.openForOne} inquiries of one asker may be open`);
    }
    if (this.open.size >= READER_LIMITS.open) throw new Problem('unavailable', 'Too many inquiries are waiting');
    this.open.set(interest, asker);
    if (this.running < READER_LIMITS.running) this.running += 1;
    else await new Promise<void>((turn) => this.waiting.push(turn));
    try {
      if (interest.signal.aborted) throw new Problem('unavailable', 'The inquiry was called off');
      const result = await this.read(query, interest.signal);
      if ('json' in result) return result.json;
      throw new Problem(result.problem, result.detail, result.field);
    } finally {
      this.open.delete(interest);
      const next = this.waiting.shift();
      if (next) next();
      else this.running -= 1;
    }
  }

  /** Nest calls it as the service stops. */
  onModuleDestroy(): void {
    for (const interest of this.open.keys()) interest.abort();
  }
}

import { fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { Problem } from '@payapay/operations';
import { builtModule } from '../../assembly/built';
import type { Source } from '../source';
import type { AuditJob, Finding, AuditQuery } from './audit-query';

/** AuditQueries that are answered at once, that may be open in all, and that one asker may have open. */
export const READER_LIMITS = { running: 2, open: 16, openForOne: 4 };

const READER = builtModule('audit/routes/reader.js');

export type Read = (inquiry: AuditQuery, signal: AbortSignal) => Promise<Finding>;

/** A process at the lowest priority, so that neither a long log's time nor its memory is taken from the orders. */
export const inOwnProcess =
  (source: Source): Read =>
  (inquiry, signal) =>
    new Promise((resolve) => {
      const child = fork(READER, {
        signal,
        killSignal: 'SIGKILL',
        execArgv: [],
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      });
      const failed = (): void => resolve({ problem: 'unavailable', detail: 'The reading of the log was cut short' });
      child.on('error', failed).on('close', failed);
      child.once('message', (finding: Finding) => {
        resolve(finding);
        child.kill();
      });
      if (child.pid === undefined) return;
      child.send({ source, inquiry } satisfies AuditJob, () => undefined);
      try {
        setPriority(child.pid, constants.priority.PRIORITY_LOW);
      } catch {
        // It has ended already, or the system has no priorities.
      }
    });

/** Lets a few inquiries read the log at once, and a few more wait their turn. */
export class Readers {
  private readonly open = new Map<AbortController, string>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  constructor(private readonly read: Read) {}

  /** The answer as JSON. Aborting `interest` ends the reading. */
  async ask(asker: string, inquiry: AuditQuery, interest: AbortController): Promise<string> {
    if ([...this.open.values()].filter((each) => each === asker).length >= READER_LIMITS.openForOne) {
      throw new Problem('too-many-requests', `At most ${READER_LIMITS.openForOne} inquiries of one asker may be open`);
    }
    if (this.open.size >= READER_LIMITS.open) throw new Problem('unavailable', 'Too many inquiries are waiting');
    this.open.set(interest, asker);
    if (this.running < READER_LIMITS.running) this.running += 1;
    else await new Promise<void>((turn) => this.waiting.push(turn));
    try {
      if (interest.signal.aborted) throw new Problem('unavailable', 'The inquiry was called off');
      const finding = await this.read(inquiry, interest.signal);
      if ('json' in finding) return finding.json;
      throw new Problem(finding.problem, finding.detail, finding.field);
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

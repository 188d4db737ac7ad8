import type { AuditJob, AuditQuery, AuditResult, LogPlace } from '@payapay/audit';
import { builtModule } from '@payapay/cli';
import { Problem } from '@payapay/operations';
import { askProcess, Turns } from '@payapay/queries';
import { OverBudget } from '@payapay/runtime';
import type { Meter } from '../access/meter';

/** How many queries are answered at once, and may be open in all. */
export const READER_LIMITS = { running: 2, open: 16 };

const READER = builtModule('apps/audit/src/reader');
const CUT_SHORT: AuditResult = { problem: 'unavailable', detail: 'The reading of the log was cut short' };

export type Read = (query: AuditQuery, signal: AbortSignal) => Promise<AuditResult>;

export const inOwnProcess =
  (place: LogPlace): Read =>
  async (query, signal) =>
    (await askProcess<AuditResult>(READER, { place, query } satisfies AuditJob, signal)) ?? CUT_SHORT;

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

import { type Moment, SECOND } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';

/** Who takes one turn in the queue. All a broker's keys are one sender, so it gains nothing by having many. */
export const senderOf = ({ broker, name }: Pick<Caller, 'name' | 'broker'>): string =>
  broker === undefined ? `key ${name}` : `broker ${broker}`;

/** Enough for one round to be decided while the one before it is written. */
const SHARE_ALONE = 2000;
/** A broker that has sent a command is expected to send another for this long. */
const PRESENT_FOR = 5 * SECOND;

/**
 * How many commands a sender may have between the queue and the disk. Whoever comes next waits for all of those, so
 * they are few while another broker is sending. A sender that has the market to itself gets full rounds.
 */
export class Shares {
  /** The broker that sent last, and the last one before it. */
  private latest?: { sender: string; at: Moment };
  private previous?: { sender: string; at: Moment };

  constructor(
    private readonly besideOthers: number,
    private readonly wallClock: () => Moment,
  ) {}

  noteRequest(caller: Caller): void {
    if (caller.broker === undefined) return;
    const sender = senderOf(caller);
    if (this.latest?.sender !== sender) this.previous = this.latest;
    this.latest = { sender, at: this.wallClock() };
  }

  /** Whether a broker other than this sender has sent a command lately. */
  hasCompany(sender: string): boolean {
    const other = this.latest?.sender === sender ? this.previous : this.latest;
    return other !== undefined && this.wallClock() - other.at < PRESENT_FOR;
  }

  of(sender: string): number {
    return this.hasCompany(sender) ? this.besideOthers : SHARE_ALONE;
  }
}

import type { Bus, Diagnostics, Scheduler, Subscription } from './ports';

/** How a host shares its log with those of other processes. */
export interface Sharing {
  bus: Bus;
  /** `MARKET.log`. */
  topic: string;
  /** How long the bus may be quiet before the log itself is read. */
  pollMilliseconds: number;
}

export interface RelayListener {
  /** The number of the last entry that it has. */
  reached(): number;
  /** Whether a service is in this process. */
  runs(service: string): boolean;
  /** The log may have grown: the bus says so, or has been quiet for a while and may have lost its last message. */
  onNews(): void;
}

const NOTE = /^\{"number":(\d+),(?:"next":"([^"]+)")?/;
const RESUBSCRIBE_MS = 1000;

/**
 * Tells other processes that the log has grown. A note on the bus holds no entry, and only makes its hearer read the log.
 * So whoever can write to the bus can put nothing into the market, and none of its failures is the market's.
 */
export class Relay {
  /** Only the newest note matters. */
  private unsent?: string;
  private sending = false;
  private failing = false;
  private stopped = false;
  private subscription?: Subscription;
  private cancelPoll?: () => void;
  private cancelRetry?: () => void;

  constructor(
    private readonly sharing: Sharing,
    private readonly scheduler: Scheduler,
    private readonly diagnostics: Diagnostics,
    private readonly listener: RelayListener,
  ) {}

  start(): void {
    void this.subscribe();
    this.poll();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.cancelPoll?.();
    this.cancelRetry?.();
    await this.subscription?.close().catch(() => undefined);
  }

  /** Tells that an entry is stored. Where that gives a service its turn, the others read only when the round ends. */
  send(number: number, next: string | undefined): void {
    this.unsent = JSON.stringify({ number, next: next ?? null });
    if (!this.sending) void this.sendAll();
  }

  private async sendAll(): Promise<void> {
    this.sending = true;
    while (this.unsent !== undefined && !this.stopped) {
      const note = this.unsent;
      this.unsent = undefined;
      try {
        await this.sharing.bus.publish(this.sharing.topic, [note]);
        this.failing = false;
      } catch (err) {
        if (!this.failing) this.diagnostics.warn({ err }, 'The bus takes no news; others poll the log');
        this.failing = true;
      }
    }
    this.sending = false;
  }

  private async subscribe(): Promise<void> {
    try {
      this.subscription = await this.sharing.bus.subscribe(this.sharing.topic, 'end', (notes) => this.receive(notes));
      if (this.stopped) await this.subscription.close();
    } catch (err) {
      if (this.stopped) return;
      this.diagnostics.warn({ err }, 'The bus cannot be followed; reading the log meanwhile');
      this.cancelRetry = this.scheduler.after(RESUBSCRIBE_MS, () => void this.subscribe());
    }
  }

  private receive(notes: string[]): void {
    if (!this.stopped && notes.some((note) => this.isNews(note))) this.listener.onNews();
  }

  private isNews(note: string): boolean {
    const [, number = 0, next] = NOTE.exec(note) ?? [];
    return Number(number) > this.listener.reached() && (next === undefined || this.listener.runs(next));
  }

  /** It looks whether the bus speaks or not: one small read in a while is cheap, and a lost note then costs little. */
  private poll(): void {
    this.cancelPoll = this.scheduler.after(this.sharing.pollMilliseconds, () => {
      this.listener.onNews();
      if (!this.stopped) this.poll();
    });
  }
}

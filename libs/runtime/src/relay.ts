import type { StoredEntry } from '@payapay/messages';
import { hashOf } from './chain';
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
  onEntries(entries: StoredEntry[]): void;
  /** Nothing has come for a while. A lost last message leaves no gap, so only the log can tell. */
  onQuiet(): void;
}

const NUMBER = /^\{"number":(\d+),/;
const MOST_UNSENT = 10_000;
const RESUBSCRIBE_MS = 1000;

/** Carries entries over the bus. The bus only brings the log sooner, so none of its failures is the market's. */
export class Relay {
  private unsent: string[] = [];
  private sending = false;
  private heard = false;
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
    await this.subscription?.close();
  }

  send(entries: readonly StoredEntry[]): void {
    if (this.unsent.length > MOST_UNSENT) this.unsent = [];
    for (const { text } of entries) this.unsent.push(text);
    if (!this.sending) void this.sendAll();
  }

  private async sendAll(): Promise<void> {
    this.sending = true;
    while (this.unsent.length > 0 && !this.stopped) {
      const messages = this.unsent;
      this.unsent = [];
      try {
        await this.sharing.bus.publish(this.sharing.topic, messages);
      } catch (err) {
        this.diagnostics.warn({ err }, 'The bus took no entries; other services will read them from the log');
      }
    }
    this.sending = false;
  }

  private async subscribe(): Promise<void> {
    try {
      this.subscription = await this.sharing.bus.subscribe(this.sharing.topic, 'end', (texts) => this.receive(texts));
      if (this.stopped) await this.subscription.close();
    } catch (err) {
      if (this.stopped) return;
      this.diagnostics.warn({ err }, 'The bus cannot be followed; reading the log meanwhile');
      this.cancelRetry = this.scheduler.after(RESUBSCRIBE_MS, () => void this.subscribe());
    }
  }

  private receive(texts: string[]): void {
    if (this.stopped) return;
    this.heard = true;
    this.listener.onEntries(
      texts.map((text) => ({ number: Number(NUMBER.exec(text)?.[1] ?? 0), hash: hashOf(text), text })),
    );
  }

  private poll(): void {
    this.cancelPoll = this.scheduler.after(this.sharing.pollMilliseconds, () => {
      if (!this.heard) this.listener.onQuiet();
      this.heard = false;
      this.poll();
    });
  }
}

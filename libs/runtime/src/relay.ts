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
  /** The number of the last entry that it has. */
  reached(): number;
  onEntries(entries: StoredEntry[]): void;
  /** Nothing new has come for a while. A lost last message leaves no gap, so only the log can tell. */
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
        this.failing = false;
      } catch (err) {
        if (!this.failing) this.diagnostics.warn({ err }, 'The bus takes no entries; others read them from the log');
        this.failing = true;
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
    const reached = this.listener.reached();
    const news: StoredEntry[] = [];
    for (const text of texts) {
      const number = Number(NUMBER.exec(text)?.[1] ?? 0);
      if (number > reached) news.push({ number, hash: hashOf(text), text });
    }
    if (news.length > 0) this.listener.onEntries(news);
    if (this.listener.reached() > reached) this.heard = true;
  }

  private poll(): void {
    this.cancelPoll = this.scheduler.after(this.sharing.pollMilliseconds, () => {
      if (!this.heard) this.listener.onQuiet();
      this.heard = false;
      if (!this.stopped) this.poll();
    });
  }
}

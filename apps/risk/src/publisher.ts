import type { DailyStress } from '@payapay/api';
import { toJson } from '@payapay/messages';
import { type Bus, LostMessages } from '@payapay/runtime';
import { topicName } from '@payapay/topics';

/** Brings a market's risk topic up to its results. */
export class ResultPublisher {
  private readonly topic: string;
  private sending: Promise<void> = Promise.resolve();
  /** The topic has lost messages before its newest, which therefore does not say where to go on from. */
  private holed = false;

  constructor(
    private readonly bus: Bus,
    market: string,
  ) {
    this.topic = topicName(market, { kind: 'risk' });
  }

  /**
   * Sends the results that the topic lacks, after any earlier call. If its last message is of a day end that this log does
   * not have, as after a restore, all are sent again: each names its seal, and a later message of one `seq` replaces an earlier.
   */
  publish(results: readonly DailyStress[]): Promise<void> {
    const sent = this.sending.then(() => this.sendLacking(results));
    this.sending = sent.catch((error: unknown) => void (this.holed ||= error instanceof LostMessages));
    return sent;
  }

  private async sendLacking(results: readonly DailyStress[]): Promise<void> {
    const last = await this.bus.last(this.topic);
    const hash = last === undefined || this.holed ? undefined : (JSON.parse(last) as DailyStress).hash;
    const lacking = results.slice(results.findLastIndex((result) => result.hash === hash) + 1);
    const messages = lacking.map((result) => toJson(result));
    if (messages.length > 0) await this.bus.publish(this.topic, messages);
    this.holed = false;
  }
}

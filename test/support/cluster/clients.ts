import { setTimeout as sleep } from 'node:timers/promises';
import type { Reply } from '@payapay/api';

/** A request that a gateway has answered. */
export interface Acknowledged {
  /** Its `Idempotency-Key`. */
  key: string;
  replies: Reply[];
  /** By `performance.now()`. */
  answeredAt: number;
}

const PATIENCE_MS = 5000;
const RETRY_MS = 100;
const WORTH_REPEATING = [429, 503];

/** Sends requests as docs/api.md tells a client to: each is repeated under its idempotency key until it is answered. */
export class Clients {
  readonly acknowledged: Acknowledged[] = [];
  /** How many times a request was sent again. */
  repeats = 0;
  private requests = 0;
  private attempts = 0;
  private abandoned = false;

  /** The gateways are tried in turn. */
  constructor(public gateways: string[]) {}

  async send(apiKey: string, commands: object[]): Promise<Reply[]> {
    const key = `request-${++this.requests}`;
    for (; !this.abandoned; this.repeats++) {
      const answer = await this.attempt(apiKey, key, commands).catch(() => undefined);
      if (answer?.status === 200) {
        const replies = JSON.parse(answer.body) as Reply[];
        this.acknowledged.push({ key, replies, answeredAt: performance.now() });
        return replies;
      }
      if (answer && !WORTH_REPEATING.includes(answer.status)) throw new Error(`${key} was answered ${answer.body}`);
      await sleep(RETRY_MS);
    }
    throw new Error('The load was abandoned');
  }

  /** Repeats nothing more. */
  abandon(): void {
    this.abandoned = true;
  }

  private async attempt(apiKey: string, key: string, commands: object[]): Promise<{ status: number; body: string }> {
    const answer = await fetch(`${this.gateways[this.attempts++ % this.gateways.length]}/v1/commands`, {
      method: 'POST',
      headers: { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json', 'idempotency-key': key },
      body: JSON.stringify(commands),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    return { status: answer.status, body: await answer.text() };
  }
}

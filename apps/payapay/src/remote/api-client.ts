import { CheckFailed, UsageError } from '@payapay/cli';
import { toJson } from '@payapay/messages';
import type { ProblemBody } from '@payapay/operations';
import type { ClientSettings } from '@payapay/settings';

/** How the command line reaches a running market. */
export class ApiClient {
  readonly address: string;
  private readonly key: string;

  constructor({ url, key }: ClientSettings) {
    this.address = url;
    this.key = key;
  }

  /** A GET, or with a body a POST. */
  async call<Answer>(path: string, body?: unknown): Promise<Answer> {
    const response = await fetch(this.address + path, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { authorization: `Bearer ${this.key}`, 'content-type': 'application/json' },
      body: body === undefined ? undefined : toJson(body),
      redirect: 'error',
    }).catch(({ cause, message }: Error) => {
      throw new CheckFailed(`${this.address} does not answer: ${(cause as Error | undefined)?.message || message}`);
    });
    const answer: unknown = await response.json().catch(() => undefined);
    if (response.ok && answer) return answer as Answer;
    const { detail = 'that is not a payapay gateway' } = (answer ?? {}) as Partial<ProblemBody>;
    const message = `${this.address} answered ${response.status}: ${detail}`;
    throw response.status >= 500 ? new CheckFailed(message) : new UsageError(message);
  }
}

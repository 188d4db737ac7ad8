import { CheckFailed, UsageError } from '@payapay/cli';
import { BadAnswer, Client, NoAnswer } from '@payapay/client';
import type { ClientSettings } from '@payapay/settings';

/** How the command line reaches a running market: a request that fails ends the command, with its exit status. */
export class ApiClient {
  readonly address: string;
  private readonly client: Client;

  constructor({ url, key }: ClientSettings) {
    this.address = url;
    this.client = new Client({ address: url, key, redirect: 'error' });
  }

  async call<Answer>(request: (client: Client) => Promise<Answer>): Promise<Answer> {
    const answer = await request(this.client).catch((error: unknown) => {
      if (error instanceof NoAnswer) throw new CheckFailed(`${this.address} does not answer: ${error.message}`);
      throw error instanceof BadAnswer ? this.failure(error.response.status, error.problem.detail) : error;
    });
    if (!answer) throw this.failure(200);
    return answer;
  }

  private failure(status: number, detail = 'that is not a payapay gateway'): Error {
    const message = `${this.address} answered ${status}: ${detail}`;
    return status >= 500 ? new CheckFailed(message) : new UsageError(message);
  }
}

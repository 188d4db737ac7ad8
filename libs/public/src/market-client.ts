import { randomUUID } from 'node:crypto';
import {
  BadAnswer,
  Client,
  type DepthUpdate,
  type FeedOptions,
  type FeedPath,
  followDepth,
  followFeed,
  type GetPath,
  type Given,
  type ParametersAt,
  retrying,
  type RetryOptions,
} from '@payapay/client';
import type { Answer, Answers, DryRunReply, Reply } from '@payapay/routes';
import type { Command, WhatIfQuestion } from './commands';

export interface MarketClientOptions extends RetryOptions {
  /** All that goes before `/v1`. */
  address: string;
  key: string;
}

/** The client gave up on commands that may have taken effect. To learn which, send them again with `idempotencyKey`. */
export class OutcomeUnknown extends Error {
  override readonly name = 'OutcomeUnknown';

  constructor(
    readonly idempotencyKey: string,
    cause: unknown,
  ) {
    super(`The outcome is unknown: send the same again with the idempotency key ${idempotencyKey}`, { cause });
  }
}

const didNothing = (error: unknown): boolean =>
  error instanceof BadAnswer && error.response.status >= 400 && error.response.status < 500;

/** Speaks to a running market, and repeats what fails for a passing reason. Its `signal` ends all that it is doing. */
export class MarketClient {
  private readonly options: FeedOptions;

  constructor(options: MarketClientOptions) {
    // Either would fail every attempt in the way that a market which is down does.
    if (!/^https?:\/\//.test(options.address) || !URL.canParse(options.address))
      throw new TypeError(`The address must be a URL such as http://127.0.0.1:8080, not ${options.address}`);
    if (!/^[!-~]+$/.test(options.key ?? '')) throw new TypeError('The key must be printable ASCII, without spaces');
    this.options = { ...options, redirect: 'manual' };
  }

  /**
   * Every attempt carries the same idempotency key, so the commands take effect once. Give your own, and store it first,
   * if they must also survive your program's death. A refusal is a reply, and not an error.
   */
  send(command: Command, idempotencyKey?: string): Promise<Reply>;
  send(commands: Command[], idempotencyKey?: string): Promise<Reply[]>;
  async send(commands: Command | Command[], idempotencyKey: string = randomUUID()): Promise<Reply | Reply[]> {
    if (!/^[ -~]+$/.test(idempotencyKey)) throw new TypeError('The idempotency key must be printable ASCII');
    const [body, header] = [JSON.stringify(commands), { 'Idempotency-Key': idempotencyKey }];
    const failures: unknown[] = [];
    try {
      return (await this.retried((client) =>
        client.post('/v1/commands', body, { header }).catch((error: unknown) => {
          failures.push(error);
          throw error;
        }),
      )) as Reply | Reply[];
    } catch (error) {
      throw failures.every(didNothing) ? error : new OutcomeUnknown(idempotencyKey, error);
    }
  }

  /** Whether a command would be accepted now. Nothing changes. */
  async dryRun(command: Command): Promise<DryRunReply> {
    const [body, query] = [JSON.stringify(command), { dryRun: true }];
    return (await this.retried((client) => client.post('/v1/commands', body, { query }))) as DryRunReply;
  }

  async whatIf(question: WhatIfQuestion): Promise<Answers['/v1/margin/what-if']> {
    const body = JSON.stringify(question);
    return await this.retried((client) => client.post('/v1/margin/what-if', body));
  }

  /** Puts off the key's cancel on disconnect. A 409 means that the switch is off, or has tripped. */
  heartbeat(): Promise<Answer<'/v1/heartbeat'>> {
    return this.retried((client) => client.post('/v1/heartbeat', ''));
  }

  get<Path extends keyof Answers & GetPath>(path: Path, ...parameters: Given<Path>): Promise<Answers[Path]> {
    return this.retried((client): Promise<unknown> => client.get(path, ...parameters)).then(
      (answer) => answer as Answers[Path],
    );
  }

  /** A feed's messages after `query.after`, each once, across any break. A restore that undoes some throws a 410. */
  follow<Path extends keyof Answers & FeedPath>(
    path: Path,
    parameters: ParametersAt<Path>,
  ): AsyncGenerator<Answers[Path]['messages'][number], void> {
    return followFeed(this.options, path, parameters) as AsyncGenerator<Answers[Path]['messages'][number], void>;
  }

  /** One contract's book, or all books, at the start and after each change. */
  depth(symbol?: string): AsyncGenerator<DepthUpdate, void> {
    return followDepth(this.options, symbol);
  }

  private retried<Result>(request: (client: Client) => Promise<Result>): Promise<Result> {
    return retrying(this.options, (signal) => request(new Client({ ...this.options, signal })));
  }
}

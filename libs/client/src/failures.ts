import type { Schemas } from './types';

/** The server could not be reached, or broke off. The message is the system's. */
export class NoAnswer extends Error {
  override readonly name = 'NoAnswer';

  constructor(error: Error) {
    super((error.cause as Error | undefined)?.message || error.message, { cause: error });
  }
}

/** The server answered with a problem, or with something that is not JSON. */
export class BadAnswer extends Error {
  override readonly name = 'BadAnswer';
  /** Empty if the body is no problem's, as a proxy's may not be. */
  readonly problem: Partial<Schemas['Problem']>;

  constructor(
    readonly response: Response,
    body?: unknown,
  ) {
    super(`The server answered ${response.status}`);
    this.problem = typeof body === 'object' && body !== null ? body : {};
  }
}

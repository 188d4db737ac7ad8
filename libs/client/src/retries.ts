import { BadAnswer, NoAnswer } from './failures';

const [FIRST_WAIT, LONGEST_WAIT] = [100, 5000];
/** A limit, a market that is starting or stopping, or a proxy that cannot reach it. */
const PASSING_STATUSES = [429, 502, 503, 504];

/** Whether the same request may fare better later. */
export const mayPass = (error: unknown): error is NoAnswer | BadAnswer =>
  error instanceof NoAnswer || (error instanceof BadAnswer && PASSING_STATUSES.includes(error.response.status));

/**
 * Milliseconds to wait after a number of failures in a row: what `Retry-After` asks, or else a time that doubles. That is
 * partly random, so that the clients of a market which restarts do not all come back at once.
 */
export function waitAfter(error: unknown, failures: number): number {
  const asked = error instanceof BadAnswer ? Number(error.response.headers.get('retry-after')) * 1000 : 0;
  const grown = Math.min(FIRST_WAIT * 2 ** (failures - 1), LONGEST_WAIT);
  return Math.max(asked || 0, grown * (0.5 + Math.random() / 2));
}

/** A signal that aborts with another, or once some time has passed since the latest `start`. */
export class Deadline {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  private readonly follow = (): void => this.controller.abort(this.outer?.reason);
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly milliseconds: number,
    private readonly outer?: AbortSignal,
  ) {
    outer?.addEventListener('abort', this.follow);
    if (outer?.aborted) this.follow();
    this.start();
  }

  start(): void {
    const { controller, milliseconds } = this;
    this.timer = setTimeout(() => controller.abort(new Error(`Nothing came within ${milliseconds} ms`)), milliseconds);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  /** Also ends whatever still goes by its signal. */
  end(): void {
    this.stop();
    this.outer?.removeEventListener('abort', this.follow);
    this.controller.abort();
  }
}

/** Ends early, and as quietly, if the signal aborts. */
export async function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  const deadline = new Deadline(milliseconds, signal);
  if (!deadline.signal.aborted) await new Promise((resolve) => deadline.signal.addEventListener('abort', resolve));
  deadline.end();
}

export interface RetryOptions {
  /** Milliseconds that one attempt may take. A market answers within 30 seconds, so it is 35 unless given. */
  timeout?: number;
  /** Milliseconds after which no further attempt starts; a minute unless given. Feeds never give up. */
  retryFor?: number;
  /** Called before each wait, such as to log it. */
  onRetry?: (error: NoAnswer | BadAnswer, wait: number) => void;
  signal?: AbortSignal;
}

/** Repeats a request, which must be safe to repeat, until it is answered or fails for good. */
export async function retrying<Answer>(
  { timeout = 35_000, retryFor = 60_000, onRetry, signal }: RetryOptions,
  attempt: (signal: AbortSignal) => Promise<Answer>,
): Promise<Answer> {
  const latest = performance.now() + retryFor;
  for (let failures = 1; ; failures++) {
    signal?.throwIfAborted();
    const deadline = new Deadline(timeout, signal);
    try {
      return await attempt(deadline.signal);
    } catch (error) {
      signal?.throwIfAborted();
      const wait = waitAfter(error, failures);
      if (!mayPass(error) || performance.now() + wait > latest) throw error;
      onRetry?.(error, wait);
      await pause(wait, signal);
    } finally {
      deadline.end();
    }
  }
}

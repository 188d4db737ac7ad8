import { setTimeout as sleep } from 'node:timers/promises';
import { printable, SECOND } from '@payapay/kernel';

/** A running market, and the key to speak to it with. */
export interface Remote {
  url: string;
  key: string;
  /** Between attempts, where the server does not say. */
  pauseMilliseconds?: number;
}

/** The server could not be reached, or would not take a request. */
export class RequestFailed extends Error {
  override readonly name = 'RequestFailed';
}

const ATTEMPTS = 5;
const TIMEOUT = 60 * SECOND;
const LONGEST_PAUSE = 30 * SECOND;
const WORTH_RETRYING = [429, 502, 503, 504];

function addressOf({ url }: Remote, path: string): URL {
  const base = URL.canParse(url) ? new URL(url) : undefined;
  if (!base || !/^https?:$/.test(base.protocol) || base.username !== '' || base.password !== '') {
    throw new RequestFailed('--url must be an address such as http://127.0.0.1:8080, without a user or a password');
  }
  return new URL(base.pathname.replace(/\/+$/, '') + path, base.origin);
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

type Attempt = { answer: unknown } | { failure: string; retryAfter?: number };

async function attempt(address: URL, request: RequestInit): Promise<Attempt> {
  let response: Response;
  let answer: unknown;
  try {
    // A redirect is not followed: the key and the commands go only where they were told to.
    response = await fetch(address, { ...request, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT) });
    answer = jsonIn(await response.text());
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    return { failure: `${address.origin} did not answer (${message})` };
  }
  if (response.status === 200 && answer !== undefined) return { answer };
  const { detail, title } = (answer ?? {}) as { detail?: string; title?: string };
  const why = response.ok ? 'not with JSON' : printable(String(detail ?? title ?? response.statusText));
  const failure = `${address.origin} answered ${response.status}: ${why}`;
  if (!WORTH_RETRYING.includes(response.status)) throw new RequestFailed(failure);
  const seconds = response.headers.get('retry-after') ?? '';
  return { failure, retryAfter: /^\d+$/.test(seconds) ? Number(seconds) * SECOND : undefined };
}

/** Gets a route's JSON, or posts to it. A request that is safe to repeat is tried again if the server is busy or gone. */
export async function call(
  remote: Remote,
  path: string,
  post?: { body: string; idempotencyKey: string },
): Promise<unknown> {
  if (!/^[\x21-\x7e]+$/.test(remote.key)) throw new RequestFailed('the key holds a character that no key has');
  const authorization = `Bearer ${remote.key}`;
  const request: RequestInit = post
    ? {
        method: 'POST',
        body: post.body,
        headers: { authorization, 'content-type': 'application/json', 'idempotency-key': post.idempotencyKey },
      }
    : { headers: { authorization } };
  for (let tried = 1; ; tried++) {
    const outcome = await attempt(addressOf(remote, path), request);
    if ('answer' in outcome) return outcome.answer;
    if (tried === ATTEMPTS) throw new RequestFailed(outcome.failure);
    await sleep(Math.min(outcome.retryAfter ?? tried * (remote.pauseMilliseconds ?? 250), LONGEST_PAUSE));
  }
}

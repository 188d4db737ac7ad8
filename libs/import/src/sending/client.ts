import { setTimeout as sleep } from 'node:timers/promises';
import { LARGEST_PAGE_SIZE } from '@payapay/api';
import { BadAnswer, Client, type ClientOptions, NoAnswer } from '@payapay/client';
import { printable, SECOND } from '@payapay/kernel';

/** A running market, and the key to speak to it with. */
export interface Remote {
  url: string;
  key: string;
  /** Between attempts, where the server does not say. */
  pauseMilliseconds?: number;
  /** In place of the network. */
  fetch?: ClientOptions['fetch'];
}

/** The server could not be reached, or would not take a request. */
export class RequestFailed extends Error {
  override readonly name = 'RequestFailed';
}

const ATTEMPTS = 5;
const TIMEOUT = 60 * SECOND;
const LONGEST_PAUSE = 30 * SECOND;
const WORTH_RETRYING = [429, 502, 503, 504];

function addressOf({ url }: Remote): URL {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address || !/^https?:$/.test(address.protocol) || address.username !== '' || address.password !== '') {
    throw new RequestFailed('--url must be an address such as http://127.0.0.1:8080, without a user or a password');
  }
  return address;
}

/** Says what went wrong with a request that is worth repeating, and throws for any other. */
function passingFailure(origin: string, error: unknown): { failure: string; retryAfter?: number } {
  if (error instanceof NoAnswer) return { failure: `${origin} did not answer (${error.message})` };
  if (!(error instanceof BadAnswer)) throw error;
  const { response, problem } = error;
  const why = response.ok ? 'not with JSON' : printable(String(problem.detail ?? problem.title ?? response.statusText));
  const failure = `${origin} answered ${response.status}: ${why}`;
  if (!WORTH_RETRYING.includes(response.status)) throw new RequestFailed(failure);
  const seconds = response.headers.get('retry-after') ?? '';
  return { failure, retryAfter: /^\d+$/.test(seconds) ? Number(seconds) * SECOND : undefined };
}

/** Makes a request that is safe to repeat, and tries it again if the server is busy or gone. */
export async function call<Answer>(remote: Remote, request: (client: Client) => Promise<Answer>): Promise<Answer> {
  const { key, fetch, pauseMilliseconds = 250 } = remote;
  if (!/^[\x21-\x7e]+$/.test(key)) throw new RequestFailed('the key holds a character that no key has');
  const { origin, pathname } = addressOf(remote);
  const address = origin + pathname.replace(/\/+$/, '');
  for (let tried = 1; ; tried++) {
    try {
      // A redirect is not followed: the key and the commands go only where they were told to.
      return await request(
        new Client({ address, key, fetch, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT) }),
      );
    } catch (error) {
      const { failure, retryAfter = tried * pauseMilliseconds } = passingFailure(origin, error);
      if (tried === ATTEMPTS) throw new RequestFailed(failure);
      await sleep(Math.min(retryAfter, LONGEST_PAUSE));
    }
  }
}

/** The address may be that of some other server, whose JSON has any shape. */
export function itemsIn<Item>(page: { items: Item[] } | null): Item[] {
  if (!Array.isArray(page?.items)) throw new RequestFailed('the server did not answer as payapay does');
  return page.items;
}

type PageAsker<Item> = (
  client: Client,
  page: { cursor?: string; limit: number },
) => Promise<{ items: Item[]; next?: string }>;

/** The items of a list, of which one page is held at a time. */
export async function* eachItem<Item>(remote: Remote, ask: PageAsker<Item>): AsyncGenerator<Item> {
  let cursor: string | undefined;
  do {
    const paging = { cursor, limit: LARGEST_PAGE_SIZE };
    const page = await call(remote, (client) => ask(client, paging));
    yield* itemsIn(page);
    cursor = page.next;
  } while (cursor !== undefined);
}

/** The items of every page of a list. */
export async function everyItem<Item>(remote: Remote, ask: PageAsker<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of eachItem(remote, ask)) items.push(item);
  return items;
}

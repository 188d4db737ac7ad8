import { EventEmitter, once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { FeedPage } from '@payapay/api';
import { SECOND } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { LOGGER, type Logger, Problem } from '@payapay/operations';
import { Host } from '@payapay/runtime';
import type { FastifyReply } from 'fastify';
import { senderOf } from '../../sequencer/shares';
import { type AdmittedRequest, KeyGuard } from '../access/key.guard';
import { API_LIMITS } from '../access/limits';
import type { Numbered } from './positions';

/** The page of a feed that follows a `seq`. */
type ReadFeed<Message = Numbered> = (after: number) => Promise<FeedPage<Message>>;

const LOOK_EVERY = 20;
/** Proxies hang up on a silent connection. */
const HEARTBEAT = 15 * SECOND;
const HEADERS = { 'content-type': 'text/event-stream', 'cache-control': 'no-store', 'x-accel-buffering': 'no' };

const framed = ({ messages }: FeedPage<Numbered>): string =>
  messages.map((message) => `id: ${message.seq}\ndata: ${JSON.stringify(message)}\n\n`).join('');

/** With a filter it is an event named `through`, which moves the reader's place past what has been left out. */
const heartbeat = ({ through }: FeedPage<Numbered>): string =>
  through === undefined ? ':\n\n' : `id: ${through}\nevent: through\ndata: ${through}\n\n`;

/** Waits until the reader has taken what was written. One that does not is cut off, and can resume from its last `id`. */
async function drained(response: ServerResponse, signal: AbortSignal): Promise<void> {
  const cutOff = setTimeout(() => response.destroy(), API_LIMITS.timeToDrain);
  try {
    await once(response, 'drain', { signal });
  } finally {
    clearTimeout(cutOff);
  }
}

/** A stream whose key is over its limit is slowed, and not ended. */
async function withinLimit<Page>(read: () => Promise<Page>, signal: AbortSignal): Promise<Page> {
  for (;;) {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof Problem) || error.kind !== 'too-many-requests') throw error;
      await sleep(error.secondsToWait * SECOND, undefined, { signal });
    }
  }
}

/** Sends feeds as server-sent events. A stream holds one page at most, so a slow reader costs no memory. */
@Injectable()
export class Streams implements OnModuleDestroy {
  private readonly open = new Map<AbortController, Caller>();
  private readonly log = new EventEmitter().setMaxListeners(0);
  private timer?: NodeJS.Timeout;

  constructor(
    @Inject(Host) private readonly host: Host,
    @Inject(KeyGuard) private readonly guard: KeyGuard,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  /** Ends when the reader leaves or stalls, its key is revoked, or the feed cannot be read. The reader then reconnects. */
  async send<Message extends Numbered>(
    request: AdmittedRequest,
    reply: FastifyReply,
    after: number,
    read: ReadFeed<Message>,
  ): Promise<FeedPage<Message>> {
    const [ending, response] = [this.admit(request), reply.raw];
    response.once('close', () => ending.abort());
    try {
      // Read before the headers go, so that a problem can still be the answer.
      const first = await read(after);
      void reply.hijack();
      response.writeHead(200, HEADERS).write(`retry: ${SECOND}\n\n`);
      await this.follow(request, response, after, read, ending.signal).catch((err: unknown) => {
        if (!ending.signal.aborted && !(err instanceof Problem)) this.logger.error({ err }, 'A stream failed');
      });
      response.end();
      return first;
    } finally {
      this.open.delete(ending);
      if (this.open.size === 0) clearInterval(this.timer);
    }
  }

  onModuleDestroy(): void {
    for (const ending of this.open.keys()) ending.abort();
  }

  private admit({ caller }: AdmittedRequest): AbortController {
    const { streamsOfAKey, streamsOfABroker } = API_LIMITS;
    const own = [...this.open.values()].filter((holder) => senderOf(holder) === senderOf(caller));
    if (own.filter(({ name }) => name === caller.name).length >= streamsOfAKey)
      throw new Problem('too-many-requests', `A key may keep ${streamsOfAKey} streams open`);
    if (own.length >= streamsOfABroker)
      throw new Problem('too-many-requests', `A broker's keys may together keep ${streamsOfABroker} streams open`);
    if (this.open.size === 0) this.watchLog();
    const ending = new AbortController();
    this.open.set(ending, caller);
    return ending;
  }

  private watchLog(): void {
    let [entry, at] = [this.host.durableTo, performance.now()];
    this.timer = setInterval(() => {
      if (this.host.durableTo === entry && performance.now() - at < HEARTBEAT) return;
      [entry, at] = [this.host.durableTo, performance.now()];
      this.log.emit('news');
    }, LOOK_EVERY);
  }

  private async follow(
    request: AdmittedRequest,
    response: ServerResponse,
    from: number,
    read: ReadFeed,
    signal: AbortSignal,
  ): Promise<void> {
    let [after, spokeAt] = [from, performance.now()];
    while (!signal.aborted) {
      const entry = this.host.durableTo;
      const page = await withinLimit(() => read(after), signal);
      this.guard.holderOf(request.keyHash);
      after = page.through ?? page.messages.at(-1)?.seq ?? after;
      if (page.messages.length > 0 || performance.now() - spokeAt >= HEARTBEAT) {
        spokeAt = performance.now();
        if (!response.write(framed(page) || heartbeat(page))) await drained(response, signal);
      }
      if (after >= page.last && this.host.durableTo === entry) await once(this.log, 'news', { signal });
      else await new Promise(setImmediate);
    }
  }
}

import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { Client, type ClientOptions } from './client';
import { NoAnswer } from './failures';
import { Deadline, mayPass, pause, type RetryOptions, waitAfter } from './retries';
import type { FeedPath, MessageAt, ParametersAt } from './types';

export type FeedOptions = ClientOptions & RetryOptions;

/** A quiet stream says something at least every 30 seconds, so a longer silence is a connection that has died. */
const LONGEST_SILENCE = 45_000;

/** One connection's events. Only the time spent waiting for the market counts as silence. */
async function* eventsOf(body: ReadableStream<Uint8Array>, silence: Deadline): AsyncGenerator<EventSourceMessage> {
  const events: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: (event) => events.push(event) });
  const reader = body
    .pipeThrough(new TransformStream<Uint8Array, Uint8Array>(), { signal: silence.signal })
    .getReader();
  const decoder = new TextDecoder();
  for (;;) {
    const { done, value } = await reader.read().catch((failure: Error) => Promise.reject(new NoAnswer(failure)));
    if (done) throw new NoAnswer(new Error('The market ended the stream'));
    silence.stop();
    parser.feed(decoder.decode(value, { stream: true }));
    yield* events.splice(0);
    silence.start();
  }
}

/**
 * A feed's messages after `query.after`, each once and in order, until the signal aborts or the loop is left. It resumes
 * after any break. What cannot pass is thrown as a `BadAnswer`: a key that is revoked, or the 410 that follows a restore.
 */
export async function* followFeed<Path extends FeedPath>(
  options: FeedOptions,
  path: Path,
  parameters: ParametersAt<Path>,
): AsyncGenerator<MessageAt<Path>, void> {
  const { signal, onRetry } = options;
  const { query } = parameters as { query?: { after?: number } };
  let [after, failures] = [query?.after ?? 0, 0];
  while (!signal?.aborted) {
    const silence = new Deadline(LONGEST_SILENCE, signal);
    try {
      const client = new Client({ ...options, signal: silence.signal });
      const body = await client.stream(path, { ...parameters, query: { ...query, after } });
      for await (const { id, event, data } of eventsOf(body, silence)) {
        if (signal?.aborted) return;
        [after, failures] = [Number(id), 0];
        // An event with a name only moves the place.
        if (event === undefined) yield JSON.parse(data) as MessageAt<Path>;
      }
    } catch (error) {
      if (signal?.aborted) return;
      if (!mayPass(error)) throw error;
      failures += 1;
      const wait = waitAfter(error, failures);
      onRetry?.(error, wait);
      await pause(wait, signal);
    } finally {
      silence.end();
    }
  }
}

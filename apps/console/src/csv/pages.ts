import { request, troubleOf } from '../api/client';
import { type Read, withoutBlanks } from '../api/reads';
import { LARGEST_PAGE } from '../api/whole';

/** All the rows of a table, some at a time. */
export interface Pages<Row> {
  read(signal: AbortSignal): AsyncIterable<Row[]>;
}

const TOO_MANY_REQUESTS = 429;
const PAUSE = 2000;

const pause = (milliseconds: number): Promise<void> => new Promise((resume) => setTimeout(resume, milliseconds));

/** A long table may use up the key's time for reading, which it then earns back. */
async function patiently<Answer>(ask: () => Promise<Answer>, signal: AbortSignal): Promise<Answer> {
  for (;;) {
    try {
      return await ask();
    } catch (error) {
      if (troubleOf(error).status !== TOO_MANY_REQUESTS) throw error;
    }
    await pause(PAUSE);
    signal.throwIfAborted();
  }
}

/** Every page of a read, from the first, whichever is shown. */
export const pagesOf = <Answer extends { next?: string }, Row>(
  read: Read<Answer>,
  rowsIn: (answer: Answer) => Row[],
): Pages<Row> => ({
  async *read(signal) {
    let cursor: string | undefined;
    do {
      const query = withoutBlanks({ ...read.query, cursor, limit: LARGEST_PAGE });
      const answer = await patiently(() => request((client) => read.send(client, query), signal), signal);
      yield rowsIn(answer);
      cursor = answer.next;
    } while (cursor !== undefined);
  },
});

/** Rows that are all at hand. */
export const pagesIn = <Row>(rows: Row[]): Pages<Row> => ({
  async *read() {
    for (let first = 0; first < rows.length; first += LARGEST_PAGE) {
      // The page stays alive between two parts.
      await pause(0);
      yield rows.slice(first, first + LARGEST_PAGE);
    }
  },
});

import { skipToken, useQuery, useQueryClient } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { request, TIME_TO_ANSWER, type Trouble, troubleOf } from './client';
import { addressOf, type Read, restAfter, withoutBlanks } from './reads';

/** The moment of the market that a computed answer stands on. */
export interface Basis {
  entry: number;
  at: string;
  /** The answer is worked out again every few seconds. */
  renewed?: boolean;
}

export interface Loaded<Answer> {
  /** The last answer. It stays while the server is out of reach or busy, and while the next page loads. */
  data?: Answer;
  trouble?: Trouble;
  loading: boolean;
  /** Of a computed read. */
  basis?: Basis;
  /** Asks again. The last answer stays meanwhile. */
  again?: () => void;
}

/** An answer, or the server's refusal to give one, such as a 404. Each replaces the other. */
type Outcome<Answer> = Pick<Loaded<Answer>, 'data' | 'trouble' | 'basis'> & { took?: number };

const RETRY_AFTER = 3000;

const READS_WHOLE_LOG = /^\/v1\/(audit\/|day-end\/|margin\/price-move|risk\/(?!accounts|brokers))/;

const timeToAnswer = ({ path, every }: Read<unknown>): number =>
  TIME_TO_ANSWER[READS_WHOLE_LOG.test(path) ? 'wholeLog' : every ? 'usual' : 'large'];

/** Throws only what is worth a retry. */
async function fetchOutcome<Answer>(read: Read<Answer>, cancelled: AbortSignal): Promise<Outcome<Answer>> {
  const signal = AbortSignal.any([cancelled, AbortSignal.timeout(timeToAnswer(read))]);
  try {
    // The clock is read first, so an answer is never older than its basis says.
    const clock = read.computed && (await request((client) => client.get('/v1/clock', {}), signal));
    const asked = performance.now();
    const data = await request((client) => read.send(client, withoutBlanks(read.query ?? {})), signal);
    if (!clock) return { data };
    const basis = { entry: clock.entry, at: clock.now, renewed: read.every !== undefined };
    return { data, basis, took: performance.now() - asked };
  } catch (error) {
    const trouble = troubleOf(error);
    // A fault, such as a damaged log, would only come again.
    if (trouble.passing && trouble.status !== 500) throw trouble;
    return { trouble };
  }
}

/** Reads for as long as the component is shown. A hidden tab neither polls nor retries. */
export function useRead<Answer>(read: Read<Answer> | undefined): Loaded<Answer> {
  const component = useId();
  const { path, every, constant } = read ?? {};
  // A read that is made once belongs to its component, so that asking again never shows the earlier answer.
  const scope = every ? 'polled' : constant ? 'constant' : component;
  const { data, failureReason, isLoading, isRefetching, isPlaceholderData, refetch } = useQuery<
    Outcome<Answer>,
    Trouble
  >({
    queryKey: [scope, path, read && addressOf(read), every],
    queryFn: read ? ({ signal }) => fetchOutcome(read, signal) : skipToken,
    refetchInterval: ({ state }) => every && restAfter(every, state.data?.took),
    refetchOnWindowFocus: every !== undefined,
    retry: true,
    retryDelay: RETRY_AFTER,
    // The gateway may be on this machine, so it is asked even if the browser is offline.
    networkMode: 'always',
    staleTime: ({ state }) => (constant && !state.data?.trouble ? Infinity : 0),
    gcTime: constant ? Infinity : 0,
    placeholderData: (last, lastQuery) => (lastQuery?.queryKey[1] === path && last?.data ? last : undefined),
  });
  if (failureReason) return { ...(isPlaceholderData ? {} : data), trouble: failureReason, loading: false };
  const loading = isLoading || isPlaceholderData || (isRefetching && every === undefined);
  return { ...data, loading, again: () => void refetch({ cancelRefetch: false }) };
}

/** Gives the function that repeats every polled read at once, for use after a command. */
export function useReadAgain(): () => void {
  const client = useQueryClient();
  return () => void client.refetchQueries({ queryKey: ['polled'], type: 'active' }, { cancelRefetch: false });
}

export interface Paged<Answer> extends Loaded<Answer> {
  read: Read<Answer>;
  page: number;
  back?: () => void;
  forward?: () => void;
}

const itemsIn = (answer: object): unknown[] | undefined => (answer as { items?: unknown[] }).items;

/**
 * One page at a time, by the server's cursors. Another question starts again from the first page, and a polled page
 * whose rows have all gone gives way to the one before.
 */
export function usePaged<Answer extends { next?: string }>(
  read: Read<Answer>,
  rowsIn: (answer: Answer) => unknown[] | undefined = itemsIn,
): Paged<Answer> {
  const question = addressOf(read);
  const [visited, setVisited] = useState({ question, cursors: [] as string[] });
  const cursors = visited.question === question ? visited.cursors : [];
  const loaded = useRead({ ...read, query: { ...read.query, cursor: cursors.at(-1) } });
  const next = loaded.data?.next;
  const emptied = loaded.data && !loaded.loading && next === undefined && rowsIn(loaded.data)?.length === 0;
  if (emptied && read.every && cursors.length > 0) setVisited({ question, cursors: cursors.slice(0, -1) });
  const move = (to: string[]) => () => void (loaded.loading || setVisited({ question, cursors: to }));
  return {
    ...loaded,
    read,
    page: cursors.length + 1,
    back: cursors.length > 0 ? move(cursors.slice(0, -1)) : undefined,
    forward: next === undefined ? undefined : move([...cursors, next]),
  };
}

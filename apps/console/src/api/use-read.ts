import { useEffect, useState } from 'react';
import { request, type Trouble, troubleOf } from './client';
import { addressOf, type Read } from './reads';

export interface Loaded<Answer> {
  /** The last answer. It stays while a later request fails, or while the next page loads. */
  data?: Answer;
  trouble?: Trouble;
  loading: boolean;
}

const RETRY_AFTER = 3000;
const TIME_TO_ANSWER = 15_000;
const changes = new EventTarget();

/** After a command: whatever is watched is read again at once. */
export const readAgain = (): void => void changes.dispatchEvent(new Event('change'));

/** Asks again `every` so often, but never before the last answer has come, and not while the tab is hidden. */
function watch(address: string, every: number | undefined, tell: (news: string | Trouble) => void): () => void {
  const ending = new AbortController();
  const { signal } = ending;
  let [busy, timer]: [boolean, ReturnType<typeof setTimeout>?] = [false];
  const ask = async (): Promise<void> => {
    if (busy) return;
    busy = true;
    clearTimeout(timer);
    const patience = every ? AbortSignal.any([signal, AbortSignal.timeout(TIME_TO_ANSWER)]) : signal;
    const news = await request(address, { signal: patience })
      .then((response) => response.text())
      .catch(troubleOf);
    busy = false;
    if (signal.aborted) return;
    tell(news);
    const wait = typeof news !== 'string' && news.passing ? RETRY_AFTER : every;
    if (wait) timer = setTimeout(every ? askIfSeen : () => void ask(), wait);
  };
  const askIfSeen = (): void => void (document.hidden || ask());
  if (every) {
    document.addEventListener('visibilitychange', askIfSeen, { signal });
    changes.addEventListener('change', askIfSeen, { signal });
  }
  void ask();
  return () => {
    ending.abort();
    clearTimeout(timer);
  };
}

interface Held<Answer> {
  path?: string;
  address?: string;
  text?: string;
  data?: Answer;
  trouble?: Trouble;
}

export function useRead<Answer>(read: Read<Answer> | undefined): Loaded<Answer> {
  const [path, address, every] = [read?.path, read && addressOf(read), read?.every];
  const [held, setHeld] = useState<Held<Answer>>({});
  useEffect(() => {
    if (address === undefined) return undefined;
    return watch(address, every, (news) =>
      setHeld((before) => {
        const same = before.address === address;
        if (typeof news !== 'string') return { ...(same && news.passing && before), path, address, trouble: news };
        if (same && before.text === news && !before.trouble) return before;
        return { path, address, text: news, data: JSON.parse(news) as Answer };
      }),
    );
  }, [path, address, every]);
  const current = held.address === address;
  return {
    data: held.path === path ? held.data : undefined,
    trouble: current ? held.trouble : undefined,
    loading: address !== undefined && !current,
  };
}

export interface Paged<Answer> extends Loaded<Answer> {
  page: number;
  back?: () => void;
  forward?: () => void;
}

/** One page at a time, by the server's cursors. Another question starts again from the first page. */
export function usePaged<Answer extends { next?: string }>(read: Read<Answer>): Paged<Answer> {
  const question = addressOf(read);
  const [trail, setTrail] = useState({ question, cursors: [] as string[] });
  const cursors = trail.question === question ? trail.cursors : [];
  const loaded = useRead({ ...read, query: { ...read.query, cursor: cursors.at(-1) } });
  const next = loaded.data?.next;
  const move = (to: string[]) => () => void (loaded.loading || setTrail({ question, cursors: to }));
  return {
    ...loaded,
    page: cursors.length + 1,
    back: cursors.length > 0 ? move(cursors.slice(0, -1)) : undefined,
    forward: next === undefined ? undefined : move([...cursors, next]),
  };
}

/** A value once it has stopped changing, so that typing asks once and not for each letter. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), 250);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

import { BadAnswer, followDepth, type OrderBooks } from '@payapay/client';
import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { Trouble } from './client';
import { currentKey } from './key';
import { READS, TRADES_REST } from './reads';
import type { Loaded } from './use-read';

/** All its levels, the best first. */
export type Book = ReturnType<OrderBooks['of']>;

const RESTART_AFTER = 3000;
/** A busy book is drawn no more often than this. */
const DRAW_EVERY = 100;

const pause = (time: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, time));

/** Gives a function that has `work` done at once, or once more after the run in hand and a rest. */
function throttled(work: () => unknown, rest: number): () => void {
  let [isWanted, isRunning] = [false, false];
  async function run(): Promise<void> {
    isRunning = true;
    while (isWanted) {
      isWanted = false;
      await work();
      await pause(rest);
    }
    isRunning = false;
  }
  return () => {
    isWanted = true;
    if (!isRunning) void run();
  };
}

interface Listener {
  onBook: (book: Book) => void;
  onTrades: () => void;
  onTrouble: (trouble: Trouble) => void;
}

const troubleIn = (error: unknown): Trouble =>
  error instanceof BadAnswer ? new Trouble(error.response.status, error.problem.detail) : new Trouble(0);

/** Until `stopped`. After a break it starts from a new snapshot, since on a quiet feed nothing else shows that it is back. */
async function follow(symbol: string, { onBook, onTrades, onTrouble }: Listener, stopped: AbortSignal): Promise<void> {
  while (!stopped.aborted) {
    const broken = new AbortController();
    const signal = AbortSignal.any([stopped, broken.signal]);
    let latest: OrderBooks | undefined;
    const draw = throttled(() => !signal.aborted && latest?.isWhole && onBook(latest.of(symbol)), DRAW_EVERY);
    const onRetry = (error: unknown): void => {
      if (!signal.aborted) onTrouble(troubleIn(error));
      broken.abort();
    };
    const options = { address: location.origin, key: currentKey() ?? '', signal, onRetry };
    try {
      for await (const { books, message } of followDepth(options, symbol)) {
        latest = books;
        draw();
        // A snapshot says nothing of the trades that came before it.
        if (!message || 'trades' in message) onTrades();
      }
    } catch (error) {
      onRetry(error);
    }
    await pause(RESTART_AFTER);
  }
}

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}

/**
 * A contract's book, as the depth feed pushes it. Each pushed trade also renews the reads of the contract's trades. A
 * hidden tab lets go of its stream, of which a browser allows only a few.
 */
export function useBook(symbol: string): Loaded<Book> {
  const reads = useQueryClient();
  const isShown = useSyncExternalStore(onVisibilityChange, () => document.visibilityState !== 'hidden');
  const [last, setLast] = useState<{ symbol: string; data?: Book; trouble?: Trouble }>();
  useEffect(() => {
    if (!isShown) return undefined;
    const interest = new AbortController();
    const trades = { queryKey: ['polled', READS.tape(symbol).path], type: 'active' } as const;
    const listener: Listener = {
      onBook: (data) => setLast({ symbol, data }),
      onTrades: throttled(() => reads.refetchQueries(trades), TRADES_REST),
      onTrouble: (trouble) =>
        setLast((old) => ({ symbol, data: old?.symbol === symbol ? old.data : undefined, trouble })),
    };
    void follow(symbol, listener, interest.signal);
    return () => interest.abort();
  }, [symbol, isShown, reads]);
  return last?.symbol === symbol ? { data: last.data, trouble: last.trouble, loading: false } : { loading: true };
}

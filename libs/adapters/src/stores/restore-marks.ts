import { type EventLog, hashOf } from '@payapay/runtime';
import { logAt, type StoreAddress } from './logs';

/** A server keeps a market's restore marks as a small log of their own, under a name that no market can have. */
async function withMarks<Result>(
  store: StoreAddress,
  market: string,
  work: (marks: EventLog) => Promise<Result>,
): Promise<Result> {
  const marks = await logAt(store, `${market}.restores`);
  return work(marks).finally(() => marks.close());
}

/** The mark of the market's latest restore to this server, if it has had one. */
export const restoreMarkAt = (store: StoreAddress, market: string): Promise<number | undefined> =>
  withMarks(store, market, async (marks) => {
    const last = await marks.last();
    return last && (JSON.parse(last.text) as { mark: number }).mark;
  });

export const markRestoreAt = (store: StoreAddress, market: string, mark: number): Promise<void> =>
  withMarks(store, market, async (marks) => {
    const [number, text] = [((await marks.last())?.number ?? 0) + 1, JSON.stringify({ mark })];
    await marks.append([{ number, hash: hashOf(text), text }]);
  });

import { useSyncExternalStore } from 'react';
import type { Verdict } from '../api/answers';
import { randomHex, sendCommand, type Trouble, troubleOf } from '../api/client';
import type { Request, StoredRequests } from './stored-requests';

export interface Sending extends Request {
  /** `declined` and `calledOff` both mean that nothing was done. */
  outcome: 'awaited' | 'unknown' | 'answered' | 'declined' | 'calledOff';
  reply?: Verdict;
  trouble?: Trouble;
  /** Of a key that it issues. It is never stored. */
  secret?: string;
  /** Its known outcome has been on screen long enough to be read. */
  seen?: boolean;
}

type Result = Pick<Sending, 'outcome' | 'reply' | 'trouble'>;

export const isSettled = ({ outcome }: Sending): boolean => outcome !== 'awaited' && outcome !== 'unknown';

/** The market gives these for the request itself, so an earlier try can have had no other answer. */
const ALWAYS_DECLINED = [400, 403, 413];
const KEY_TAKEN = 409;

/** Whether the market itself says that it did nothing with this try. A proxy's error says no such thing. */
const didNothing = ({ kind }: Trouble): boolean =>
  kind !== undefined && !['outcome-unknown', 'internal'].includes(kind);

/** What one API key has sent from this browser, until each outcome is known and has been seen. */
export class Outbox {
  private sendings: Sending[] = [];
  private readonly listeners = new Set<() => void>();

  /** @param onAnswer Called when the market has answered a request, and so may have changed. */
  constructor(
    private readonly stored: StoredRequests,
    private readonly onAnswer: () => void,
  ) {
    this.load();
  }

  readonly all = (): Sending[] => this.sendings;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes in what an earlier page or another tab has left without an outcome. */
  load(): void {
    const found = this.stored.own.filter(({ key }) => !this.sendings.some((each) => each.key === key));
    if (found.length > 0)
      this.show([...this.sendings, ...found.map((each): Sending => ({ ...each, outcome: 'unknown' }))]);
  }

  /** Whether another key with the same power has left requests without an outcome. */
  get mayInherit(): boolean {
    return this.stored.ofPeers.length > 0;
  }

  /** Takes over the requests of such keys, if they are among those that have been revoked or have expired. */
  inheritFrom(ended: string[]): void {
    for (const { request, sender } of this.stored.ofPeers) if (ended.includes(sender.name)) this.stored.keep(request);
    this.load();
  }

  /** Gives a request its key, and keeps it. */
  add({ secret, ...given }: Omit<Request, 'key'> & { secret?: string }): Sending {
    const request = { ...given, key: randomHex(16) };
    const sending: Sending = { ...request, secret, outcome: 'awaited' };
    this.stored.keep(request);
    this.show([...this.sendings, sending]);
    return sending;
  }

  /** Sends a request, for the first time or again. It takes effect at most once. */
  send(sending: Sending): Promise<void> {
    return this.settle(sending, () => this.deliver(sending));
  }

  /**
   * Makes sure that a request which has not arrived never takes effect, by using up its key on a cancel of no order. If
   * the key is taken, the request did arrive, and a repeat fetches its answer.
   */
  callOff(sending: Sending): Promise<void> {
    const { key } = sending;
    return this.settle(sending, async () => {
      try {
        await sendCommand({ type: 'CancelOrder', order: `called-off-${key}` }, { header: { 'Idempotency-Key': key } });
        return { outcome: 'calledOff' };
      } catch (error) {
        const trouble = troubleOf(error);
        return trouble.status === KEY_TAKEN ? this.deliver(sending) : { outcome: 'unknown', trouble };
      }
    });
  }

  markSeen(sending: Sending): void {
    if (isSettled(sending)) this.replace({ ...sending, seen: true });
  }

  /** Forgets a request, but only once its outcome is known and has been seen. */
  dismiss(key: string): void {
    this.show(this.sendings.filter((each) => each.key !== key || !each.seen));
  }

  private async deliver({ key, command, outcome }: Sending): Promise<Result> {
    try {
      return { outcome: 'answered', reply: await sendCommand(command, { header: { 'Idempotency-Key': key } }) };
    } catch (error) {
      const trouble = troubleOf(error);
      if (!didNothing(trouble)) return { outcome: 'unknown', trouble };
      if (outcome === 'awaited' || ALWAYS_DECLINED.includes(trouble.status)) return { outcome: 'declined', trouble };
      // Another tab has called it off.
      return trouble.status === KEY_TAKEN ? { outcome: 'calledOff' } : { outcome: 'unknown', trouble };
    }
  }

  private async settle(sending: Sending, attempt: () => Promise<Result>): Promise<void> {
    this.replace({ ...sending, outcome: 'awaited', trouble: undefined });
    const after = { ...sending, trouble: undefined, ...(await attempt()) };
    if (isSettled(after)) this.stored.drop(after.key);
    this.replace(after);
    if (after.outcome === 'answered') this.onAnswer();
  }

  private replace(sending: Sending): void {
    this.show(this.sendings.map((each) => (each.key === sending.key ? sending : each)));
  }

  private show(sendings: Sending[]): void {
    this.sendings = sendings;
    for (const listener of this.listeners) listener();
  }
}

export const useSendingsOf = (outbox: Outbox): Sending[] => useSyncExternalStore(outbox.subscribe, outbox.all);

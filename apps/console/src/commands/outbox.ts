import { useSyncExternalStore } from 'react';
import type { Verdict } from '../api/answers';
import { randomHex, sendCommand, sendCommands, type Trouble, troubleOf } from '../api/client';
import { currentKey, hashOf } from '../api/key';

/** A command as it is sent. Its fields come from a schema as the page runs. */
export type Command = { type: string } & Record<string, unknown>;

/** All that is needed to repeat a request exactly. It is stored from before it is sent until its outcome is known. */
interface Request {
  /** Its idempotency key. */
  key: string;
  /** The form that sent it: a command's type, or another name. */
  form: string;
  commands: Command[];
  together?: string;
  /** By the market's clock. */
  sentAt?: string;
}

export interface Sending extends Request {
  /** `declined` and `calledOff` both mean that nothing was done. */
  outcome: 'awaited' | 'unknown' | 'answered' | 'declined' | 'calledOff';
  replies?: Verdict[];
  trouble?: Trouble;
  /** Of a key that it issues. It is never stored. */
  secret?: string;
}

type Result = Pick<Sending, 'outcome' | 'replies' | 'trouble'>;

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
  /** Local storage outlives a reload and the tab. The key's hash keeps other keys and other markets apart. */
  private readonly prefix = `payapay.sent.${hashOf(currentKey() ?? '').slice(0, 16)}.`;

  /** @param onAnswer Called when the market has answered a request, and so may have changed. */
  constructor(private readonly onAnswer: () => void) {
    this.load();
  }

  readonly all = (): Sending[] => this.sendings;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes in what an earlier page or another tab has left without an outcome. */
  load(): void {
    for (const [name, stored] of Object.entries<string>(localStorage)) {
      const isNew = name.startsWith(this.prefix) && !this.sendings.some(({ key }) => name === this.prefix + key);
      if (isNew) this.show([...this.sendings, { ...(JSON.parse(stored) as Request), outcome: 'unknown' }]);
    }
  }

  /** Gives a request its key, and keeps it. */
  add({ secret, ...given }: Omit<Request, 'key'> & { secret?: string }): Sending {
    const request = { ...given, key: randomHex(16) };
    const sending: Sending = { ...request, secret, outcome: 'awaited' };
    try {
      localStorage.setItem(this.prefix + request.key, JSON.stringify(request));
    } catch {
      // A full store must not stop a halt. The request is then kept only as long as the page.
    }
    this.show([...this.sendings, sending]);
    return sending;
  }

  /** Sends a request, for the first time or again. It takes effect at most once. */
  send(sending: Sending): Promise<Sending> {
    return this.settle(sending, () => this.deliver(sending));
  }

  /**
   * Makes sure that a request which has not arrived never takes effect, by using up its key on a cancel of no order. If
   * the key is taken, the request did arrive, and a repeat fetches its answer.
   */
  callOff(sending: Sending): Promise<Sending> {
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

  /** Forgets a request, unless its outcome is not yet known. */
  dismiss(key: string): void {
    this.show(this.sendings.filter((each) => each.key !== key || !isSettled(each)));
  }

  private async deliver({ key, commands, together, outcome }: Sending): Promise<Result> {
    try {
      const replies = await sendCommands(commands, { header: { 'Idempotency-Key': key }, query: { together } });
      return { outcome: 'answered', replies };
    } catch (error) {
      const trouble = troubleOf(error);
      if (!didNothing(trouble)) return { outcome: 'unknown', trouble };
      if (outcome === 'awaited' || ALWAYS_DECLINED.includes(trouble.status)) return { outcome: 'declined', trouble };
      // Another tab has called it off.
      return trouble.status === KEY_TAKEN ? { outcome: 'calledOff' } : { outcome: 'unknown', trouble };
    }
  }

  private async settle(sending: Sending, attempt: () => Promise<Result>): Promise<Sending> {
    this.replace({ ...sending, outcome: 'awaited', trouble: undefined });
    const after = { ...sending, trouble: undefined, ...(await attempt()) };
    if (isSettled(after)) localStorage.removeItem(this.prefix + after.key);
    this.replace(after);
    if (after.outcome === 'answered') this.onAnswer();
    return after;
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

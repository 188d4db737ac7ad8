import type { Me } from '../api/answers';
import { currentKey, hashOf } from '../api/key';

/** A command as it is sent. Its fields come from a schema as the page runs. */
export type Command = { type: string } & Record<string, unknown>;

/** All that is needed to repeat a request exactly. */
export interface Request {
  /** Its idempotency key. */
  key: string;
  command: Command;
  /** By the market's clock. */
  sentAt?: string;
}

interface Sender {
  name: string;
  /** The start of its key's hash, since another market at this address may have a key of the same name. */
  hash: string;
  /** Its role, broker and limits. */
  power: string;
}

const PREFIX = 'payapay.sent.';

const stored = (): { request: Request; sender: Sender }[] =>
  Object.entries<string>(localStorage).flatMap(([name, item]) =>
    name.startsWith(PREFIX) ? [JSON.parse(item) as { request: Request; sender: Sender }] : [],
  );

/** One key's requests that have no outcome. They are in local storage, which outlives a reload and the tab. */
export class StoredRequests {
  private readonly sender: Sender;

  constructor({ name, role, broker, access = 'full', accounts }: Me) {
    const power = JSON.stringify([role, broker, access, accounts?.toSorted()]);
    this.sender = { name, power, hash: hashOf(currentKey() ?? '').slice(0, 16) };
  }

  get own(): Request[] {
    return stored().flatMap(({ request, sender }) => (sender.hash === this.sender.hash ? [request] : []));
  }

  /** Those of other keys with the same power. The market lets this key repeat them once their own has ended. */
  get ofPeers(): { request: Request; sender: Sender }[] {
    return stored().filter(({ sender }) => sender.power === this.sender.power && sender.hash !== this.sender.hash);
  }

  keep(request: Request): void {
    try {
      localStorage.setItem(PREFIX + request.key, JSON.stringify({ request, sender: this.sender }));
    } catch {
      // A full store must not stop a halt. The request is then kept only as long as the page.
    }
  }

  drop(key: string): void {
    localStorage.removeItem(PREFIX + key);
  }
}

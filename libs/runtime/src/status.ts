/** A value that others read, or subscribe to. Only its owner changes it. */
export interface ReadonlyStatus<Value> {
  readonly current: Value;
  /** Calls the listener at once, and then within each change. Returns how to unsubscribe. */
  subscribe(listener: (value: Value) => void): () => void;
}

export class Status<Value> implements ReadonlyStatus<Value> {
  private readonly listeners = new Set<(value: Value) => void>();

  constructor(public current: Value) {}

  subscribe(listener: (value: Value) => void): () => void {
    this.listeners.add(listener);
    listener(this.current);
    return () => void this.listeners.delete(listener);
  }

  set(value: Value): void {
    if (value === this.current) return;
    this.current = value;
    for (const listener of this.listeners) listener(value);
  }
}

export type HostStatus =
  | { state: 'rebuilding' | 'running' | 'stopped' }
  /** The log cannot be written or read at the moment. The host keeps trying, and runs again when it can. */
  | { state: 'stalled'; cause: Error }
  /** The state in memory cannot be trusted, and nothing more is written. The process should exit. */
  | { state: 'failed'; cause: Error };

/** A follower answers nothing while it rebuilds from the log. The market goes on meanwhile. */
export type FollowerStatus = 'rebuilding' | 'ready';

/** Whether a host has rebuilt, and has neither stopped nor failed since. */
export const isLive = ({ state }: HostStatus): boolean => state === 'running' || state === 'stalled';

/** Resolves with the cause, once a host is first in that state. */
export const causeWhen = (status: ReadonlyStatus<HostStatus>, state: 'stalled' | 'failed'): Promise<Error> =>
  new Promise((resolve) => {
    status.subscribe((now) => {
      if (now.state === state) resolve(now.cause);
    });
  });

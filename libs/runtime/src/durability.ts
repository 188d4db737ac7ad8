import { firstIndexWhere } from '@payapay/kernel';
import type { Entry } from '@payapay/messages';
import type { Follower } from './projections';

interface Waiter {
  number: number;
  resolve(): void;
  reject(error: Error): void;
}

/** Holds back followers, replies and snapshots until the entries they depend on are on disk. */
export class Durability {
  /** The last entry known to be durable. */
  stored = 0;
  private readonly followers: { follower: Follower; restoredTo: number }[] = [];
  private heldBack: Entry[] = [];
  private waiters: Waiter[] = [];
  private failure?: Error;
  private closedBy?: Error;

  attach(follower: Follower, restoredTo: number): void {
    this.followers.push({ follower, restoredTo });
  }

  hold(turn: readonly Entry[]): void {
    if (this.followers.length > 0) for (const entry of turn) this.heldBack.push(entry);
  }

  /** Everything up to this entry is durable. Followers get only the turns that are whole. */
  reach(number: number): void {
    if (number <= this.stored) return;
    this.stored = number;
    let whole = firstIndexWhere(this.heldBack, (entry) => entry.number > number);
    while (whole > 0 && !this.heldBack[whole - 1]?.waiting) whole -= 1;
    const released = this.heldBack.splice(0, whole);
    for (const { follower, restoredTo } of this.followers) {
      const first = firstIndexWhere(released, (entry) => entry.number > restoredTo);
      if (first < released.length) follower.follow(first === 0 ? released : released.slice(first));
    }
    const { waiters } = this;
    this.waiters = waiters.filter((waiter) => waiter.number > number);
    for (const waiter of waiters) if (waiter.number <= number) waiter.resolve();
  }

  until(number: number): Promise<void> {
    if (this.failure) return Promise.reject(this.failure);
    if (number <= this.stored) return Promise.resolve();
    if (this.closedBy) return Promise.reject(this.closedBy);
    return new Promise((resolve, reject) => this.waiters.push({ number, resolve, reject }));
  }

  /** Nothing more will become durable here. */
  close(error: Error): void {
    this.closedBy = error;
    for (const waiter of this.waiters.splice(0)) waiter.reject(error);
  }

  /** The state in memory may hold more than the log does, so nothing that was read from it may be given out. */
  fail(error: Error): void {
    this.failure = error;
    this.close(error);
  }
}

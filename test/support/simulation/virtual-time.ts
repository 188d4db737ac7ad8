import { firstIndexWhere } from '@payapay/kernel';
import type { Scheduler } from '@payapay/runtime';

interface Timer {
  due: number;
  action?: () => void;
}

/** A tick that a microtask asks for comes only once every promise that can settle has. Any other comes before them. */
const promisesSettled = (): Promise<void> => new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));

/** Time that jumps from one timer to the next, so that the order of everything follows from the delays alone. */
export class VirtualTime implements Scheduler {
  now = 0;
  /** The next to run comes last. */
  private readonly timers: Timer[] = [];

  after(milliseconds: number, action: () => void): () => void {
    const timer: Timer = { due: this.now + milliseconds, action };
    const place = firstIndexWhere(this.timers, ({ due }) => due <= timer.due);
    this.timers.splice(place, 0, timer);
    return () => (timer.action = undefined);
  }

  /** Runs timers until a condition holds, or until none is left. */
  async runUntil(done: () => boolean): Promise<void> {
    await promisesSettled();
    while (!done()) {
      const timer = this.timers.pop();
      if (!timer) return;
      if (!timer.action) continue;
      this.now = timer.due;
      timer.action();
      await promisesSettled();
    }
  }
}

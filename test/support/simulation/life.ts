import type { Scheduler } from '@payapay/runtime';
import type { Fault, World } from './world';

/** One run of a process. Once it has ended, none of its timers fires and none of its calls returns. */
export class Life implements Scheduler {
  alive = true;

  constructor(
    readonly world: World,
    private readonly onEnd: () => void,
  ) {}

  after(milliseconds: number, action: () => void): () => void {
    return this.world.time.after(milliseconds, () => this.alive && action());
  }

  wait(milliseconds: number): Promise<void> {
    return new Promise((resolve) => this.after(milliseconds, resolve));
  }

  /** A point at which the process may be killed. Says whether it is still alive. */
  survives(crash: Fault): boolean {
    if (this.alive && this.world.strikes(crash)) this.end();
    return this.alive;
  }

  end(): void {
    if (!this.alive) return;
    this.alive = false;
    this.onEnd();
  }
}

/** What a call gives a process that has been killed. */
export const never = <Result>(): Promise<Result> => new Promise(() => undefined);

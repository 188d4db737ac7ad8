import type { Reply } from '@payapay/api';
import { type Submission, TimeGoesBack, Unavailable } from '@payapay/apps/gateway';
import type { Machine } from './machine';
import type { World } from './world';

const PATIENCE_MS = 250;
const RETRY_MS = 20;

/** Sends requests one after another, each to any gateway, and repeats it under its key until it has an answer. */
export class Client {
  /** How many requests have been answered. */
  answered = 0;

  constructor(
    private readonly world: World,
    private readonly gateways: readonly Machine[],
    private readonly requests: readonly Submission[][],
    /** Told of every answer that a gateway gives, even to an attempt that was given up. */
    private readonly onAnswer: (request: number, replies: Reply[]) => void,
  ) {}

  get done(): boolean {
    return this.answered === this.requests.length;
  }

  insist(): void {
    const { world, answered: request } = this;
    if (this.done) return;
    const sent = this.attempt(request);
    if (sent && world.strikes('request sent twice')) world.time.after(world.age(), () => this.attempt(request));
    world.time.after(sent ? PATIENCE_MS : RETRY_MS, () => this.answered === request && this.insist());
  }

  private attempt(request: number): boolean {
    const { world } = this;
    const { sequencer, life } = world.dice.pick(this.gateways).running ?? {};
    sequencer?.submit(this.requests[request] ?? []).then(
      (replies) => {
        if (!life?.alive) return;
        this.onAnswer(request, replies);
        if (this.answered !== request) return;
        this.answered += 1;
        world.time.after(world.hop(), () => this.insist());
      },
      (error: Error) => {
        // A gateway that lags may get a stray copy of an answered request when it has already queued a later time.
        const overtaken = error instanceof TimeGoesBack && this.answered > request;
        if (error instanceof Unavailable || overtaken) return;
        world.fail(`Request ${request + 1} was declined: ${error.message}`, error);
      },
    );
    return sequencer !== undefined;
  }
}

import type { Reply } from '@payapay/api';
import { TimeGoesBack, Unavailable } from '@payapay/apps/gateway';
import type { Machine } from './machine';
import type { Script } from './script';
import type { World } from './world';

const PATIENCE_MS = 250;
const RETRY_MS = 20;

/** Told of every answer that a gateway gives, even to an attempt that was given up. */
export type OnAnswer = (request: number, replies: Reply[]) => void;

/** Sends requests one after another, each to any gateway, and repeats it under its key until it has an answer. */
export class Client {
  /** The request that has yet to be answered. */
  private current?: number;

  constructor(
    private readonly world: World,
    private readonly gateways: readonly Machine[],
    private readonly script: Script,
    private readonly onAnswer: OnAnswer,
  ) {}

  insist(): void {
    const { world, script } = this;
    if (script.done) return;
    const request = (this.current ??= script.take());
    if (request === undefined) return void world.time.after(RETRY_MS, () => this.insist());
    const sent = this.attempt(request);
    if (sent && world.strikes('request sent twice')) world.time.after(world.age(), () => this.attempt(request));
    world.time.after(sent ? PATIENCE_MS : RETRY_MS, () => this.current === request && this.insist());
  }

  private attempt(request: number): boolean {
    const { world, script } = this;
    const { sequencer, life } = world.dice.pick(this.gateways).running ?? {};
    sequencer?.submit(script.requests[request] ?? []).then(
      (replies) => {
        if (!life?.alive) return;
        this.onAnswer(request, replies);
        if (this.current !== request) return;
        this.current = undefined;
        script.answered += 1;
        world.time.after(world.hop(), () => this.insist());
      },
      (error: Error) => {
        // A gateway that lags may get a stray copy of an answered request when it has already queued a later time.
        const overtaken = error instanceof TimeGoesBack && this.current !== request;
        if (error instanceof Unavailable || overtaken) return;
        world.fail(`Request ${request + 1} was declined: ${error.message}`, error);
      },
    );
    return sequencer !== undefined;
  }
}

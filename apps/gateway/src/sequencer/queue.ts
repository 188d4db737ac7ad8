import type { Reply } from '@payapay/api';
import { ensure } from '@payapay/kernel';
import { Lane, type QueuedRequest } from './lane';
import type { Submission } from './submission';

/** One sender's place in the round that is being opened. */
export interface Turn {
  /** Its next command, unless it has had its share. */
  peek(): Submission | undefined;
  /** That command enters the round. */
  take(): void;
  /** That command needs no round: it has its reply, or its whole request is turned away. */
  settle(outcome: Reply | Error): void;
}

/** What decides who may enter the next round. */
export interface NextRound {
  /** The number of its first entry, and of the last that is durable. */
  entry: number;
  durableTo: number;
  /** How many commands a sender may have between the queue and the disk. */
  shareOf: (sender: string) => number;
}

function deliver(request: QueuedRequest, reply: Reply): void {
  request.replies.push(reply);
  if (request.replies.length === request.submissions.length) request.resolve(request.replies);
}

/** The commands that wait for a round. Senders take turns, and each one's commands stay in the order they came. */
export class Queue {
  private readonly lanes = new Map<string, Lane>();
  /** The lanes in which something may wait. The one that has gone longest without a turn is first. */
  private readonly busy = new Set<Lane>();
  /** For each command of the round in progress, its request. */
  private inRound: QueuedRequest[] = [];
  private stage = 0;

  /** How many commands wait for a round. */
  get size(): number {
    let size = 0;
    for (const lane of this.busy) size += lane.size;
    return size;
  }

  get idle(): boolean {
    return this.size === 0 && this.inRound.length === 0;
  }

  /** Whether a round that is in progress holds commands from here. */
  get awaitsReplies(): boolean {
    return this.inRound.length > 0;
  }

  sizeOf(sender: string): number {
    return this.lanes.get(sender)?.size ?? 0;
  }

  /**
   * Resolves when the round of the last of them has ended, which may be before it is durable. A request that
   * `keepsPlace` is served after all that came before it and before all that come later, whoever sent them.
   */
  add(sender: string, submissions: readonly Submission[], keepsPlace: boolean): Promise<Reply[]> {
    const lane = ensure(this.lanes, sender, () => new Lane(sender));
    const stage = keepsPlace ? this.stage + 1 : this.stage;
    if (keepsPlace) this.stage += 2;
    this.busy.add(lane);
    return new Promise((resolve, reject) => lane.add({ submissions, stage, entered: 0, replies: [], resolve, reject }));
  }

  /** The turns of the senders that have a command for the next round, in order. */
  turns({ entry, durableTo, shareOf }: NextRound): Turn[] {
    for (const lane of this.busy) if (lane.size === 0) this.busy.delete(lane);
    const lanes = [...this.busy];
    const stage = Math.min(...lanes.map(({ front }) => front?.stage ?? Infinity));
    return lanes
      .map((lane) => {
        lane.noteDurable(durableTo);
        return this.turnOf(lane, { entry, stage, share: shareOf(lane.sender) });
      })
      .filter((turn) => turn.peek());
  }

  /** Hands the round's replies to its commands. */
  answer(replies: readonly Reply[]): void {
    const { inRound } = this;
    this.inRound = [];
    inRound.forEach((request, index) => deliver(request, replies[index] as Reply));
  }

  /** Turns away the requests of which nothing has entered a round, or those of them that `which` picks. */
  turnAway(error: Error, which: (submissions: readonly Submission[]) => boolean = () => true): void {
    for (const lane of this.busy) lane.reject(error, ({ entered, submissions }) => entered === 0 && which(submissions));
  }

  /** Gives up on every request, whatever became of it. */
  abandon(error: Error): void {
    for (const request of this.inRound.splice(0)) request.reject(error);
    for (const lane of this.busy) lane.reject(error, () => true);
  }

  private turnOf(lane: Lane, { entry, stage, share }: { entry: number; stage: number; share: number }): Turn {
    let served = false;
    return {
      peek() {
        const { front, underWay } = lane;
        return front?.stage === stage && underWay < share ? front.submissions[front.entered] : undefined;
      },
      take: () => {
        this.inRound.push(lane.take(entry));
        if (!served) this.sendToBack(lane);
        served = true;
      },
      settle(outcome) {
        const { front } = lane;
        if (outcome instanceof Error) lane.reject(outcome, (request) => request === front);
        else deliver(lane.take(), outcome);
      },
    };
  }

  private sendToBack(lane: Lane): void {
    this.busy.delete(lane);
    this.busy.add(lane);
  }
}

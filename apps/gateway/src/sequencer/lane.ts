import type { Reply } from '@payapay/api';
import { type Submission, weightOf, weightOfAll } from './submission';

/** One request's commands on their way through the sequencer. */
export interface QueuedRequest {
  submissions: readonly Submission[];
  /** No request is served while one of an earlier stage waits. */
  stage: number;
  /** How many have entered a round. */
  entered: number;
  replies: Reply[];
  resolve(replies: Reply[]): void;
  reject(error: Error): void;
}

/** One sender's requests, in the order in which they came. */
export class Lane {
  /** How many commands wait for a round. Here and below, each counts by its weight. */
  size = 0;
  private requests: QueuedRequest[] = [];
  /** For each command that has entered a round and may not be durable, the number of its entry. */
  private readonly entries: number[] = [];

  constructor(readonly sender: string) {}

  get front(): QueuedRequest | undefined {
    return this.requests[0];
  }

  /** How many of its commands have entered a round, and were not durable at the last `noteDurable`. */
  get underWay(): number {
    return this.entries.length;
  }

  noteDurable(entry: number): void {
    const { entries } = this;
    entries.splice(0, entries.findLastIndex((number) => number <= entry) + 1);
  }

  add(request: QueuedRequest): void {
    this.size += weightOfAll(request.submissions);
    this.requests.push(request);
  }

  /** Takes the command in front off the lane, and gives its request. `entry` will hold it, if it is to be logged. */
  take(entry?: number): QueuedRequest {
    const request = this.front as QueuedRequest;
    const weight = weightOf(request.submissions[request.entered] as Submission);
    this.size -= weight;
    request.entered += 1;
    if (request.entered === request.submissions.length) this.requests.shift();
    if (entry !== undefined) for (let count = 0; count < weight; count++) this.entries.push(entry);
    return request;
  }

  /** Turns away what is left of the requests that `which` picks. */
  reject(error: Error, which: (request: QueuedRequest) => boolean): void {
    const picked = new Set(this.requests.filter(which));
    this.requests = this.requests.filter((request) => !picked.has(request));
    for (const request of picked) {
      this.size -= weightOfAll(request.submissions.slice(request.entered));
      request.reject(error);
    }
  }
}

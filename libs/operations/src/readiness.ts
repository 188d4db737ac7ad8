import { Inject, Injectable } from '@nestjs/common';
import { Host } from '@payapay/runtime';

/** How a service stands. `entry` is the last durable one that it has taken in. */
export interface ServiceStatus {
  ready: boolean;
  obstacle?: string;
  entry?: number;
}

/** Whether this process can do its work. */
@Injectable()
export class Readiness {
  private readonly checks: (() => string | undefined)[] = [];

  constructor(@Inject(Host) private readonly host: Host) {}

  /** Adds a check, which says what is in the way if anything is. */
  require(check: () => string | undefined): void {
    this.checks.push(check);
  }

  /** It is given to anyone, so it leaves the cause of a stall to the service's log. */
  get obstacle(): string | undefined {
    const { state, stalledBy } = this.host;
    if (state !== 'running') return `The service is ${state === 'rebuilding' ? state : 'stopping'}`;
    if (stalledBy) return 'The log cannot be written or read at the moment';
    return this.checks.map((check) => check()).find((obstacle) => obstacle !== undefined);
  }

  get standing(): ServiceStatus {
    const { obstacle } = this;
    return { ready: obstacle === undefined, obstacle, entry: this.host.durableTo };
  }
}

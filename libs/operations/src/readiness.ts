import { Inject, Injectable } from '@nestjs/common';
import { Host } from '@payapay/runtime';

/** Whether a service is ready, and if not why. `entry` is the last durable one that it has taken in. */
export interface ServiceStatus {
  ready: boolean;
  obstacle?: string;
  alert?: string;
  entry?: number;
}

/** Whether this process can do its work. */
@Injectable()
export class Readiness {
  private readonly checks: (() => string | undefined)[] = [];
  private readonly watches: (() => string | undefined)[] = [];

  constructor(@Inject(Host) private readonly host: Host) {}

  /** Adds a check, which says what is in the way if anything is. */
  require(check: () => string | undefined): void {
    this.checks.push(check);
  }

  /** Adds a check for what needs an operator, though the service can still work. */
  watch(check: () => string | undefined): void {
    this.watches.push(check);
  }

  /** It is given to anyone, so it leaves the cause of a stall to the service's log. */
  get obstacle(): string | undefined {
    const { state } = this.host.status.current;
    if (state === 'stalled') return 'The log cannot be written or read at the moment';
    if (state !== 'running') return `The service is ${state === 'rebuilding' ? state : 'stopping'}`;
    return this.checks.map((check) => check()).find((obstacle) => obstacle !== undefined);
  }

  get status(): ServiceStatus {
    const { obstacle } = this;
    const alert = this.watches.map((check) => check()).find((each) => each !== undefined);
    return { ready: obstacle === undefined, obstacle, alert, entry: this.host.durableTo };
  }
}

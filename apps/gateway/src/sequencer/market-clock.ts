import type { Moment } from '@payapay/kernel';
import type { ClockKind, Event } from '@payapay/messages';
import { nextDayEnd } from '@payapay/reference';
import type { Host, Scheduler, Service } from '@payapay/runtime';
import { lagAlert, lagOf } from '../rules/clock';
import type { GatewayState } from '../rules/state';
import { WrongClock } from './submission';

const TICK = 200;

/** What time it is in a market, and how that stands to the machine's clock. */
export class MarketClock {
  /** Absent until it is started and after it is stopped, when time stands still. */
  kind?: ClockKind;
  /** Whether the alert has been raised since the wall clock last fell behind the log. */
  private lagAlerted = false;
  private cancelTick?: () => void;

  constructor(
    private readonly host: Host,
    private readonly gateway: Service<GatewayState>,
    /** Tehran's wall clock. */
    readonly wall: () => Moment,
    private readonly scheduler: Scheduler,
  ) {}

  get isHeld(): boolean {
    return this.gateway.state.clock.overdue !== undefined;
  }

  /** The time that a command would be given. */
  get now(): Moment {
    return this.isHeld ? this.host.head.at : this.unheld;
  }

  /** The time as if the clock were not held. Keys expire by it, so that no hold lengthens their lives. */
  get unheld(): Moment {
    return this.kind === 'real' ? Math.max(this.wall(), this.host.head.at) : this.host.head.at;
  }

  /** By how many milliseconds the machine's clock is behind the log, if that matters. Time stands still meanwhile. */
  get behind(): number {
    return this.kind === 'real' ? lagOf(this.host.head.at, this.wall()) : 0;
  }

  /** By how many milliseconds a real clock has passed the time of a day end that has not finished. */
  get dayEndOverdue(): number {
    const due = this.kind === 'real' ? nextDayEnd(this.gateway.state.reference, this.host.head.at) : undefined;
    return due === undefined ? 0 : Math.max(0, this.wall() - due);
  }

  /** A market keeps the kind of clock that it is first started with. */
  start(kind: ClockKind): void {
    const { kind: first = kind } = this.gateway.state.clock;
    if (first !== kind) throw new WrongClock(`This market has a ${first} clock, and cannot be given a ${kind} one`);
    this.kind = kind;
  }

  /** Calls back five times a second. It brings an alert, once, when the wall clock has fallen behind the log. */
  tick(onTick: (alert?: Event) => void): void {
    this.cancelTick = this.scheduler.after(TICK, () => {
      onTick(this.takeLagAlert());
      this.tick(onTick);
    });
  }

  stopTicking(): void {
    this.cancelTick?.();
  }

  stop(): void {
    this.stopTicking();
    this.kind = undefined;
  }

  private takeLagAlert(): Event | undefined {
    const isBehind = this.behind > 0;
    if (!isBehind) this.lagAlerted = false;
    if (!isBehind || this.lagAlerted || !this.host.quiet || this.gateway.state.timetable.ending) return undefined;
    this.lagAlerted = true;
    return lagAlert(this.host.head.at, this.wall());
  }
}

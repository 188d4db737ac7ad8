import { DAWN, type KeyName, type Moment, SECOND } from '@payapay/kernel';
import type { Service } from '@payapay/runtime';
import type { GatewayState } from '../rules/state';

/** When a key's switch trips, unless a heartbeat comes first. */
export interface Deadline {
  name: KeyName;
  seconds: number;
  at: Moment;
}

/**
 * Keeps the deadlines of the armed switches (T14). Heartbeats are held only here, so they add nothing to the log. After
 * a restart each switch therefore counts from its arming, which errs towards cancelling.
 */
export class Heartbeats {
  /** Set while another copy of the gateway takes the requests. Only that one hears heartbeats, so this one trips nothing. */
  standsBy = false;
  private readonly heard = new Map<KeyName, Moment>();
  /** No deadline comes before `at` until a switch is set again, since a heartbeat only puts one off. */
  private earliest = { settings: 0, at: DAWN };

  constructor(private readonly gateway: Service<GatewayState>) {}

  /** Puts a key's deadline off, and gives the new one. There is none if the switch is off, or is about to trip. */
  hear(name: KeyName, now: Moment): Deadline | undefined {
    const deadline = this.deadlineOf(name);
    if (!deadline || deadline.at <= now) return undefined;
    this.heard.set(name, Math.max(now, this.heard.get(name) ?? DAWN));
    return this.deadlineOf(name);
  }

  /** The first deadline that is at or before a time. */
  firstDue(upTo: Moment): Deadline | undefined {
    const { armed, settings } = this.gateway.state.switches;
    if (this.standsBy || (settings === this.earliest.settings && upTo < this.earliest.at)) return undefined;
    let first: Deadline | undefined;
    for (const name of armed.keys()) {
      const deadline = this.deadlineOf(name);
      if (deadline && deadline.at < (first?.at ?? Infinity)) first = deadline;
    }
    this.earliest = { settings, at: first?.at ?? Infinity };
    return first && first.at <= upTo ? first : undefined;
  }

  private deadlineOf(name: KeyName): Deadline | undefined {
    const armed = this.gateway.state.switches.armed.get(name);
    if (!armed) return undefined;
    const { seconds, armedAt } = armed;
    return { name, seconds, at: Math.max(armedAt, this.heard.get(name) ?? DAWN) + seconds * SECOND };
  }
}

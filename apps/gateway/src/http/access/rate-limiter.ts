import { Inject, Injectable } from '@nestjs/common';
import { ensure, SECOND } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { Problem } from '@payapay/operations';
import { senderOf } from '../../sequencer/shares';
import { API_OPTIONS, type ApiOptions } from './options';

interface Allowance {
  left: number;
  at: number;
}

/**
 * Gives each sender a second's worth, refilled steadily. A broker's keys share one, since it can issue more of them. An
 * array may overdraw it, so that one of any length can pass.
 */
@Injectable()
export class RateLimiter {
  private readonly allowances = new Map<string, Allowance>();

  constructor(@Inject(API_OPTIONS) private readonly options: ApiOptions) {}

  admit(caller: Caller): void {
    const [{ rateLimit }, now] = [this.options, performance.now()];
    const allowance = ensure(this.allowances, senderOf(caller), () => ({ left: rateLimit, at: now }));
    allowance.left = Math.min(rateLimit, allowance.left + ((now - allowance.at) * rateLimit) / SECOND);
    allowance.at = now;
    if (allowance.left < 1) {
      throw new Problem(
        'too-many-requests',
        `A key, or a broker's keys together, may send ${rateLimit} requests or commands a second`,
      );
    }
    allowance.left -= 1;
  }

  /** Counts the further commands of a request that has been admitted. */
  charge(caller: Caller, commands: number): void {
    const allowance = this.allowances.get(senderOf(caller));
    if (allowance) allowance.left -= commands;
  }
}

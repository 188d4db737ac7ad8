import { Inject, Injectable } from '@nestjs/common';
import { ensure, SECOND } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { Problem } from '@payapay/operations';
import { API_OPTIONS, type ApiOptions } from './options';

interface Allowance {
  left: number;
  at: number;
}

/** Gives each key a second's worth, refilled steadily. An array may overdraw it, so that one of any length can pass. */
@Injectable()
export class RateLimiter {
  private readonly allowances = new Map<string, Allowance>();

  constructor(@Inject(API_OPTIONS) private readonly options: ApiOptions) {}

  admit({ name }: Caller): void {
    const [{ rateLimit }, now] = [this.options, performance.now()];
    const allowance = ensure(this.allowances, name, () => ({ left: rateLimit, at: now }));
    allowance.left = Math.min(rateLimit, allowance.left + ((now - allowance.at) * rateLimit) / SECOND);
    allowance.at = now;
    if (allowance.left < 1) {
      throw new Problem('too-many-requests', `A key may send ${rateLimit} requests or commands a second`);
    }
    allowance.left -= 1;
  }

  /** Counts the further commands of a request that has been admitted. */
  charge({ name }: Caller, commands: number): void {
    const allowance = this.allowances.get(name);
    if (allowance) allowance.left -= commands;
  }
}

import { type CanActivate, type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Caller } from '@payapay/messages';
import { Access, hashOfKey, keyIn, Problem } from '@payapay/operations';
import { Host, isLive } from '@payapay/runtime';
import type { FastifyRequest } from 'fastify';
import { Sequencer } from '../../sequencer/sequencer';
import { hasExpired } from '../../rules/key-limits';
import { callerOf, FIRST_OPERATOR } from '../../rules/keys';
import { API_OPTIONS, type ApiOptions } from './options';
import { RateLimiter } from './rate-limiter';

export type AdmittedRequest = FastifyRequest & { caller: Caller; keyHash: string };

/** Marks the handler of a route that a key which is held to some accounts may use. */
export const FOR_ACCOUNT_KEYS = 'payapay:account-keys';

function hashOfKeyIn(request: FastifyRequest): string {
  const key = keyIn(request);
  if (key !== undefined) return hashOfKey(key);
  throw new Problem('unauthorized', 'Send a key as "Authorization: Bearer KEY"', 'Authorization');
}

/** Finds who holds a request's key, and lets them in if their role and limits may use the route. */
@Injectable()
export class KeyGuard implements CanActivate {
  private readonly operatorHash?: string;

  constructor(
    @Inject(Access) private readonly access: Access,
    @Inject(Reflector) private readonly reflector: Reflector,
    @Inject(Host) private readonly host: Host,
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(RateLimiter) private readonly limiter: RateLimiter,
    @Inject(API_OPTIONS) { operatorKey }: ApiOptions,
  ) {
    this.operatorHash = operatorKey && hashOfKey(operatorKey);
  }

  canActivate(context: ExecutionContext): boolean {
    const roles = this.access.audienceOf(context);
    if (roles === 'anyone') return true;
    const request = context.getArgByIndex<AdmittedRequest>(0);
    const keyHash = hashOfKeyIn(request);
    const caller = this.holderOf(keyHash);
    if (!roles.includes(caller.role)) {
      throw new Problem('forbidden', `A key of the role ${caller.role} may not use this route`);
    }
    if (caller.accounts && !this.reflector.get<boolean | undefined>(FOR_ACCOUNT_KEYS, context.getHandler())) {
      throw new Problem('forbidden', 'A key that is held to some accounts may not use this route');
    }
    this.limiter.admit(caller);
    request.caller = caller;
    request.keyHash = keyHash;
    return true;
  }

  /** Until the log has been read to its end, no key can be trusted: its revocation may be yet to come. */
  holderOf(hash: string): Caller {
    const status = this.host.status.current;
    if (!isLive(status)) {
      throw new Problem('unavailable', `The market is ${status.state === 'rebuilding' ? status.state : 'stopping'}`);
    }
    const { state, clock } = this.sequencer;
    const caller = hash === this.operatorHash && !state.retiredKeys.has(hash) ? FIRST_OPERATOR : callerOf(state, hash);
    if (!caller) throw new Problem('unauthorized', 'The key is not known, or has been revoked', 'Authorization');
    if (caller.expiresAt !== undefined && hasExpired(caller, clock.unheld))
      throw new Problem('unauthorized', `The key expired at ${caller.expiresAt}`, 'Authorization');
    return caller;
  }
}

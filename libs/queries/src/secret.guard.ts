import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { type Access, hashOfKey, keyIn, Problem } from '@payapay/operations';

/** Lets in those who have the cluster's secret. Hashes are compared, so the time taken tells nothing of it. */
export class SecretGuard implements CanActivate {
  private readonly hash: string;

  constructor(
    private readonly access: Access,
    secret: string,
  ) {
    this.hash = hashOfKey(secret);
  }

  canActivate(context: ExecutionContext): boolean {
    if (this.access.audienceOf(context) === 'anyone') return true;
    if (hashOfKey(keyIn(context.switchToHttp().getRequest()) ?? '') === this.hash) return true;
    throw new Problem('unauthorized', "This needs the cluster's secret as a bearer token", 'Authorization');
  }
}

import { Catch } from '@nestjs/common';
import { Problem, ProblemFilter } from '@payapay/operations';
import { BadQuery } from '@payapay/runtime';
import { Malformed } from '@payapay/schema';
import { Busy, Forbidden, IdempotencyConflict, OutcomeUnknown, OverQuota, Unavailable } from '../sequencer/submission';

/** Also knows what the readers of input and the sequencer throw. */
@Catch()
export class ApiProblemFilter extends ProblemFilter {
  protected override problemOf(error: unknown): Problem | undefined {
    if (error instanceof Malformed) return new Problem('malformed', error.message, error.field || undefined);
    if (error instanceof BadQuery) return new Problem('malformed', error.message, error.field);
    if (error instanceof Forbidden) return new Problem('forbidden', error.message);
    if (error instanceof IdempotencyConflict) return new Problem('conflict', error.message, 'Idempotency-Key');
    if (error instanceof OverQuota) return new Problem('too-many-requests', error.message).retryAfter(error.seconds);
    if (error instanceof OutcomeUnknown) return new Problem('outcome-unknown', error.message);
    if (error instanceof Busy || error instanceof Unavailable) return new Problem('unavailable', error.message);
    return super.problemOf(error);
  }
}

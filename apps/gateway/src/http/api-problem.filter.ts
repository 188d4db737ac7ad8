import { Catch } from '@nestjs/common';
import { textFor } from '@payapay/messages';
import { Problem, ProblemFilter } from '@payapay/operations';
import { BadQuery } from '@payapay/runtime';
import { Malformed } from '@payapay/schema';
import type { FastifyRequest } from 'fastify';
import { Busy, Forbidden, IdempotencyConflict, OutcomeUnknown, OverQuota, Unavailable } from '../sequencer/submission';
import type { AdmittedRequest } from './access/key.guard';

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

  /** A broker is told of its accounts by its own ids (H8). */
  protected override wordedFor(request: FastifyRequest, problem: Problem): Problem {
    problem.message = textFor((request as Partial<AdmittedRequest>).caller?.broker, problem.message);
    return problem;
  }
}

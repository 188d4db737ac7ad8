import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Inject } from '@nestjs/common';
import { printable } from '@payapay/kernel';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { BODY_LIMIT } from './body';
import { LOGGER, type Logger } from './logger';
import { Problem } from './problem';

export function sendProblem(reply: FastifyReply, { body, secondsToWait }: Problem): void {
  if (body.status === 401) void reply.header('www-authenticate', 'Bearer');
  if (body.status === 429 || body.status === 503) void reply.header('retry-after', secondsToWait);
  void reply.status(body.status).type('application/problem+json').send(JSON.stringify(body));
}

/** What Nest and Fastify find wrong before a request reaches a controller. */
function frameworkProblem(error: unknown): Problem | undefined {
  const { statusCode = 500, message = '' } = error as { statusCode?: number; message?: string };
  const status = error instanceof HttpException ? error.getStatus() : statusCode;
  if (status === 404) return new Problem('not-found', 'There is no such route; /docs lists them all');
  if (status === 413) return new Problem('too-large', `A body may have at most ${BODY_LIMIT} bytes`);
  return status >= 400 && status < 500 ? new Problem('malformed', printable(message)) : undefined;
}

/** Answers every error as a problem. The cause of a fault goes to the log, and not to the caller. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(@Inject(LOGGER) private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    const problem = this.problemOf(error) ?? frameworkProblem(error) ?? this.fault(error, http.getRequest());
    sendProblem(http.getResponse(), this.wordedFor?.(http.getRequest(), problem) ?? problem);
  }

  /** The problem as the sender of a request is to read it. */
  protected wordedFor?(request: FastifyRequest, problem: Problem): Problem;

  protected problemOf(error: unknown): Problem | undefined {
    return error instanceof Problem ? error : undefined;
  }

  private fault(err: unknown, { method, routeOptions }: FastifyRequest): Problem {
    this.logger.error({ err, method, route: routeOptions.url }, 'A request failed');
    return new Problem('internal', "The request failed; the service's log has the cause");
  }
}

import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiOperation, ApiQuery, ApiResponse } from '@nestjs/swagger';
import type { Role } from '@payapay/messages';
import { Allow } from '@payapay/operations';
import type { FastifyRequest } from 'fastify';
import type { AdmittedRequest } from './key.guard';
import { type QueryParameters, readParameters } from './parameters';

export interface EndpointOptions {
  roles: readonly Role[];
  /** What `@Asked()` reads. */
  query?: QueryParameters;
  description?: string;
}

const QUERY = 'payapay:query';

export const schemaNamed = (name: string): { $ref: string } => ({ $ref: `#/components/schemas/${name}` });

/** Says once who may use a route and what it takes, for the guard, for `@Asked()` and for OpenAPI. */
export function Endpoint(summary: string, { roles, query = {}, description }: EndpointOptions): MethodDecorator {
  const problem = { 'application/problem+json': { schema: schemaNamed('Problem') } };
  return applyDecorators(
    Allow(roles),
    SetMetadata(QUERY, query),
    ApiOperation({ summary, description: `${description ?? ''}\n\nRoles: ${roles.join(', ')}.`.trim() }),
    ApiResponse({ status: 200, description: summary }),
    ApiResponse({ status: 'default', description: 'A problem', content: problem }),
    ...Object.entries(query).map(([name, { about, schema, required = false }]) =>
      ApiQuery({ name, description: about, required, schema }),
    ),
  );
}

/** The `Caller` whose key the request carries. */
export const Sender = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => context.getArgByIndex<AdmittedRequest>(0).caller,
);

/** The query string, read as the route's `@Endpoint` describes it. */
export const Asked = createParamDecorator((_data: unknown, context: ExecutionContext) =>
  readParameters(
    Reflect.getMetadata(QUERY, context.getHandler()) as QueryParameters,
    context.getArgByIndex<FastifyRequest>(0).query as Record<string, unknown>,
  ),
);

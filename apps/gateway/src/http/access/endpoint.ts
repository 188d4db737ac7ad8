import { applyDecorators, createParamDecorator, type ExecutionContext, Get, HttpCode, Post } from '@nestjs/common';
import { ApiOperation, ApiParam, ApiResponse } from '@nestjs/swagger';
import { Allow } from '@payapay/operations';
import { type Answer, type RoutePath, ROUTES } from '@payapay/routes';
import type { AdmittedRequest } from './key.guard';

export const SCHEMAS = '#/components/schemas/';
export const schemaNamed = (name: string): { $ref: string } => ({ $ref: SCHEMAS + name });

const PATH_PARAMETER = /\{(\w+)\}/g;

declare const holds: unique symbol;

/** An answer that is JSON text already, and is passed on unread. */
export type JsonText<Value> = string & { readonly [holds]: Value };

type Given<Value> = Value | JsonText<Value>;

/** Fits only a method that gives the route's declared answer. */
export type HandlerDecorator<Value> = <Handler extends (...args: never[]) => Given<Value> | Promise<Given<Value>>>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Handler>,
) => void;

/** Makes a method the handler of a route, with the method, the roles and the answer that `ROUTES` declares for it. */
export function Endpoint<Path extends RoutePath>(
  path: Path,
  summary: string,
  description = '',
): HandlerDecorator<Answer<Path>> {
  const { method, roles } = ROUTES[path];
  const pattern = path.replace(PATH_PARAMETER, ':$1');
  const problem = { 'application/problem+json': { schema: schemaNamed('Problem') } };
  return applyDecorators(
    ...(method === 'GET' ? [Get(pattern)] : [Post(pattern), HttpCode(200)]),
    ...Array.from(path.matchAll(PATH_PARAMETER), ([, name = '']) => ApiParam({ name, type: 'string' })),
    Allow(roles),
    ApiOperation({ summary, description: `${description}\n\nRoles: ${[roles].flat().join(', ')}.`.trim() }),
    ApiResponse({ status: 'default', description: 'A problem', content: problem }),
  );
}

/** The `Caller` whose key the request carries. */
export const Sender = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => context.getArgByIndex<AdmittedRequest>(0).caller,
);

import {
  applyDecorators,
  createParamDecorator,
  type ExecutionContext,
  Get,
  Header,
  HttpCode,
  Post,
  SetMetadata,
} from '@nestjs/common';
import { ApiExtension, ApiOperation, ApiParam, ApiResponse } from '@nestjs/swagger';
import { Allow } from '@payapay/operations';
import { bufferOf } from '@payapay/queries';
import { ACCOUNT_KEYS_ROUTES, type Answer, type RoutePath, ROUTES } from '@payapay/routes';
import { type AdmittedRequest, FOR_ACCOUNT_KEYS } from './key.guard';

export const SCHEMAS = '#/components/schemas/';
export const schemaNamed = (name: string): { $ref: string } => ({ $ref: SCHEMAS + name });

const PATH_PARAMETER = /\{(\w+)\}/g;

declare const holds: unique symbol;

/** An answer that is the bytes of its reply already, and is passed on unread. */
export type Encoded<Value> = Buffer & { readonly [holds]: Value };

export const encoded = <Value>(bytes: Uint8Array): Encoded<Value> => bufferOf(bytes) as Encoded<Value>;

type Given<Value> = Value | Encoded<Value>;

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
  const { method, roles, contentTypes } = ROUTES[path];
  const pattern = path.replace(PATH_PARAMETER, ':$1');
  const problem = { 'application/problem+json': { schema: schemaNamed('Problem') } };
  return applyDecorators(
    ...(method === 'GET' ? [Get(pattern)] : [Post(pattern), HttpCode(200)]),
    ...(!contentTypes ? [Header('content-type', 'application/json; charset=utf-8')] : []),
    ...Array.from(path.matchAll(PATH_PARAMETER), ([, name = '']) => ApiParam({ name, type: 'string' })),
    Allow(roles),
    ...(ACCOUNT_KEYS_ROUTES.has(path)
      ? [SetMetadata(FOR_ACCOUNT_KEYS, true), ApiExtension('x-account-keys', true)]
      : []),
    ApiOperation({ summary, description: `${description}\n\nRoles: ${[roles].flat().join(', ')}.`.trim() }),
    ApiResponse({ status: 'default', description: 'A problem', content: problem }),
  );
}

/** The `Caller` whose key the request carries. */
export const Sender = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => context.getArgByIndex<AdmittedRequest>(0).caller,
);

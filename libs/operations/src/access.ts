import { hash } from 'node:crypto';
import { applyDecorators, type ExecutionContext, Inject, Injectable, SetMetadata } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiExtension } from '@nestjs/swagger';
import { OVERSEERS } from '@payapay/api';
import { ensure } from '@payapay/kernel';
import type { Role } from '@payapay/messages';
import type { RouteDeclaration } from '@payapay/routes';
import type { FastifyRequest } from 'fastify';
import { OPERATIONS, type OperationsOptions } from './options';

type Audience = RouteDeclaration['roles'];

const AUDIENCE = 'payapay:audience';

/** Says who may use a route, or every route of a controller. A route without it is the operator's alone. */
export const Allow = (audience: Audience): ClassDecorator & MethodDecorator =>
  applyDecorators(
    SetMetadata(AUDIENCE, audience),
    ApiExtension('x-roles', audience === 'monitors' ? OVERSEERS : audience),
  );

/** All that is ever kept of a key. */
export const hashOfKey = (key: string): string => hash('sha256', key);

const BEARER = /^bearer +(\S+)$/i;

export const keyIn = ({ headers }: FastifyRequest): string | undefined => BEARER.exec(headers.authorization ?? '')?.[1];

/** Tells a guard who may use a route. */
@Injectable()
export class Access {
  private readonly known = new Map<unknown, readonly Role[] | 'anyone'>();

  constructor(
    @Inject(Reflector) private readonly reflector: Reflector,
    @Inject(OPERATIONS) private readonly options: OperationsOptions,
  ) {}

  audienceOf(context: ExecutionContext): readonly Role[] | 'anyone' {
    return ensure(this.known, context.getHandler(), () => {
      const targets = [context.getHandler(), context.getClass()];
      const audience = this.reflector.getAllAndOverride<Audience | undefined>(AUDIENCE, targets) ?? ['operator'];
      if (audience !== 'monitors') return audience;
      return this.options.publicMetrics ? 'anyone' : OVERSEERS;
    });
  }
}

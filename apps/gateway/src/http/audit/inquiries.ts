import { Inject, Injectable } from '@nestjs/common';
import type { QueryDeclaration, QuestionIn } from '@payapay/api';
import { AUDIT_QUERIES, type AuditAnswer, type AuditKind, type AuditQuery } from '@payapay/audit';
import type { Caller, Wire } from '@payapay/messages';
import type { FastifyReply } from 'fastify';
import { type Encoded, encoded } from '../access/endpoint';
import { ReadLimiter } from '../access/read-limiter';
import { CallersMarket } from '../market/callers-market';
import { Readers } from './readers';

export type Read<Kind extends AuditKind> = Encoded<Wire<AuditAnswer<Kind>>>;

/** Puts a caller's questions to the processes that read the log. */
@Injectable()
export class Inquiries {
  constructor(
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(ReadLimiter) private readonly limiter: ReadLimiter,
    @Inject(Readers) private readonly readers: Readers,
  ) {}

  /** The reading ends if the caller hangs up. */
  async ask<Kind extends AuditKind>(
    caller: Caller,
    reply: FastifyReply,
    kind: Kind,
    asked: QuestionIn<(typeof AUDIT_QUERIES)[Kind]>,
  ): Promise<Read<Kind>> {
    const declared: QueryDeclaration = AUDIT_QUERIES[kind];
    const query = { kind, ...this.market.scoped(caller, declared, asked) } as AuditQuery;
    const interest = new AbortController();
    reply.raw.once('close', () => interest.abort());
    const json = await this.limiter.run(caller, declared.cost, (meter) => this.readers.ask(query, interest, meter));
    return encoded(this.market.withOwnIds(caller, declared, json));
  }
}

import { Inject, Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { SECOND } from '@payapay/kernel';
import { type Refusal, toWire } from '@payapay/messages';
import { serviceToken } from '@payapay/nest';
import { Problem, Readiness, type ServiceStatus, within } from '@payapay/operations';
import { BadQuery, type FollowerStatus, Host, isLive, type ReadonlyStatus, type Service } from '@payapay/runtime';
import { QueryBus, type QueryRequest, type Respondent } from './query-bus';

type Answering = Pick<Service<unknown>, 'answer' | 'preview'> & { status?: ReadonlyStatus<FollowerStatus> };

const TIME_TO_CATCH_UP = 5 * SECOND;

/** Reports may run in a thread of their own, and then answer later. */
async function answerOf(service: Answering, asked: QueryRequest): Promise<unknown> {
  if ('request' in asked) {
    const first = service.preview(asked.request, asked.now, asked.broker);
    if (first?.type !== 'Refused') return undefined;
    return { reason: first.reason, rule: first.rule, message: first.message } satisfies Refusal;
  }
  try {
    const given = service.answer(asked.query, asked.question, asked.now);
    const answer: unknown = given instanceof Promise ? await given : given;
    return answer === undefined ? undefined : toWire(answer);
  } catch (error) {
    if (service.status?.current === 'rebuilding')
      throw new Problem('unavailable', 'Reports are being rebuilt from the log');
    throw error instanceof BadQuery ? new Problem('malformed', error.message, error.field) : error;
  }
}

/** Asks the services of this process. */
@Injectable()
export class LocalQueryBus extends QueryBus {
  constructor(
    @Inject(Host) private readonly host: Host,
    @Inject(ModuleRef) private readonly modules: ModuleRef,
    @Inject(Readiness) private readonly readiness: Readiness,
  ) {
    super();
  }

  /** A deciding service runs ahead of the disk, so its answer is copied and then held back. Reports never does. */
  async put(service: Respondent, asked: QueryRequest): Promise<unknown> {
    const status = this.host.status.current;
    if (!isLive(status)) throw new Problem('unavailable', `${service} is ${status.state}`);
    const { number } = this.host.head;
    const answer = await answerOf(this.modules.get<Answering>(serviceToken(service), { strict: false }), asked);
    if (service !== 'reports') await this.durable(number);
    return answer;
  }

  statusOf(): Promise<ServiceStatus> {
    return Promise.resolve(this.readiness.status);
  }

  /** Waits a while for an entry to be durable and taken in here: by default, the last that the state holds. */
  async durable(entry: number = this.host.head.number): Promise<void> {
    const { state } = this.host.status.current;
    if (entry <= this.host.durableTo && state !== 'failed') return;
    const late = (): Problem =>
      new Problem('unavailable', this.readiness.obstacle ?? 'The service has not caught up with the log');
    if (state === 'stalled') throw late();
    const reached = this.host.durable(entry).catch(() => Promise.reject(late()));
    await within(TIME_TO_CATCH_UP, reached, late);
  }
}

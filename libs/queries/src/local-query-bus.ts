import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { COSTS } from '@payapay/api';
import { builtModule } from '@payapay/cli';
import { SECOND } from '@payapay/kernel';
import { type Event, type Refusal, toJson } from '@payapay/messages';
import { serviceToken } from '@payapay/nest';
import { Problem, Readiness, type ServiceStatus, within } from '@payapay/operations';
import {
  type Answered,
  answered,
  type FollowerStatus,
  Host,
  isLive,
  type ReadonlyStatus,
  type Service,
  startBudget,
} from '@payapay/runtime';
import { problemOfQuery } from './answers';
import { QueryBus, type QueryRequest, type Question, type Respondent } from './query-bus';
import { ReaderThreads } from './reader-threads';

type InThisThread = Pick<Service<unknown>, 'answer' | 'preview'> & Partial<Pick<Service<unknown>, 'jobFor'>>;

interface InAnotherThread {
  reply(query: string, question: unknown, budget?: number): Promise<Answered>;
}

type Answering = (InThisThread | InAnotherThread) & { status?: ReadonlyStatus<FollowerStatus> };

const TIME_TO_CATCH_UP = 5 * SECOND;
const LOOK_AGAIN_AFTER = 10;

const jsonOf = (answer: unknown): string | undefined => (answer === undefined ? undefined : toJson(answer));

const refusalIn = (first: Event | undefined): Refusal | undefined =>
  first?.type === 'Refused' ? { reason: first.reason, rule: first.rule, message: first.message } : undefined;

/** Asks the services of this process. */
@Injectable()
export class LocalQueryBus extends QueryBus {
  constructor(
    @Inject(Host) private readonly host: Host,
    @Inject(ModuleRef) private readonly modules: ModuleRef,
    @Inject(Readiness) private readonly readiness: Readiness,
    @Inject(ReaderThreads) private readonly readers: ReaderThreads,
  ) {
    super();
  }

  /** A deciding service runs ahead of the disk, so its answer is copied and then held back. A follower never does. */
  async reply(service: Respondent, asked: QueryRequest): Promise<Answered> {
    const status = this.host.status.current;
    if (!isLive(status)) throw new Problem('unavailable', `${service} is ${status.state}`);
    const decides = service !== 'reports' && service !== 'risk';
    // A long turn is making progress, so a read waits for all of it, however large the market.
    while (decides && this.host.midTurn) await sleep(LOOK_AGAIN_AFTER);
    const { readsRestOn } = this.host;
    const answer = await this.answerOf(this.modules.get<Answering>(serviceToken(service), { strict: false }), asked);
    if (decides) await this.durable(readsRestOn);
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

  private async answerOf(service: Answering, asked: QueryRequest): Promise<Answered> {
    if ('request' in asked) {
      return answered(() =>
        jsonOf(refusalIn((service as InThisThread).preview(asked.request, asked.now, asked.broker))),
      );
    }
    try {
      return await ('reply' in service
        ? service.reply(asked.query, asked.question, asked.budget)
        : this.workOut(service, asked));
    } catch (error) {
      if (service.status?.current === 'rebuilding')
        throw new Problem('unavailable', 'Reports are being rebuilt from the log');
      throw problemOfQuery(error) ?? error;
    }
  }

  /** A query that has a job takes only its extract here, and a reader thread does the rest. */
  private async workOut(service: InThisThread, { query, question, now, budget }: Question): Promise<Answered> {
    const start = performance.now();
    const job = service.jobFor?.(query, question);
    if (!job) return answered(() => jsonOf(service.answer(query, question, now, startBudget(budget))));
    const extracting = performance.now() - start;
    const { bytes, spent } = await this.readers.run(
      { module: builtModule(job.module), input: job.extract },
      budget ?? COSTS.large.budget,
    );
    return { bytes, spent: extracting + spent };
  }
}

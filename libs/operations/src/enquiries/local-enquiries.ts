import { Inject, Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { SECOND } from '@payapay/kernel';
import { type Refusal, toWire } from '@payapay/messages';
import { serviceToken } from '@payapay/nest';
import { Host, type Service } from '@payapay/runtime';
import { Problem } from '../http/problem';
import { Readiness, type Standing } from '../readiness';
import { within } from '../within';
import { Enquiries, type Enquiry, type Respondent } from './enquiries';

type Answering = Pick<Service<unknown>, 'answer' | 'preview'> & { stalledBy?: Error };

const TIME_TO_CATCH_UP = 5 * SECOND;

/** Reports may run in a thread of their own, and then answer later. */
async function answerOf(service: Answering, enquiry: Enquiry): Promise<unknown> {
  if ('request' in enquiry) {
    const first = service.preview(enquiry.request, enquiry.now);
    if (first?.type !== 'Refused') return undefined;
    return { reason: first.reason, rule: first.rule, message: first.message } satisfies Refusal;
  }
  try {
    const given = service.answer(enquiry.query, enquiry.question, enquiry.now);
    const answer: unknown = given instanceof Promise ? await given : given;
    return answer === undefined ? undefined : toWire(answer);
  } catch (error) {
    if (service.stalledBy) throw new Problem('unavailable', 'Reports are being rebuilt from the log');
    // Reports names the part of a question that it cannot use first: "from (…) must not be after to (…)".
    const field = error instanceof RangeError ? /^(cursor|after|from)\b/.exec(error.message)?.[0] : undefined;
    throw field ? new Problem('malformed', (error as RangeError).message, field) : error;
  }
}

/** Asks the services of this process. */
@Injectable()
export class LocalEnquiries extends Enquiries {
  constructor(
    @Inject(Host) private readonly host: Host,
    @Inject(ModuleRef) private readonly modules: ModuleRef,
    @Inject(Readiness) private readonly readiness: Readiness,
  ) {
    super();
  }

  /** A deciding service runs ahead of the disk, so its answer is copied and then held back. Reports never does. */
  async put(service: Respondent, enquiry: Enquiry): Promise<unknown> {
    if (this.host.state !== 'running') throw new Problem('unavailable', `${service} is ${this.host.state}`);
    const { number } = this.host.head;
    const answer = await answerOf(this.modules.get<Answering>(serviceToken(service), { strict: false }), enquiry);
    if (service !== 'reports') await this.durable(number);
    return answer;
  }

  standingOf(): Promise<Standing> {
    return Promise.resolve(this.readiness.standing);
  }

  /** Waits a while for an entry to be durable and taken in here: by default, the last that the state holds. */
  async durable(entry: number = this.host.head.number): Promise<void> {
    if (entry <= this.host.durableTo && !this.host.failure) return;
    const late = (): Problem =>
      new Problem('unavailable', this.readiness.obstacle ?? 'The service has not caught up with the log');
    if (this.host.stalledBy) throw late();
    const reached = this.host.durable(entry).catch(() => Promise.reject(late()));
    await within(TIME_TO_CATCH_UP, reached, late);
  }
}

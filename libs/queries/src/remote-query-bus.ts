import { COSTS } from '@payapay/api';
import { SECOND } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import { type Logger, Problem, type ProblemBody, type ProblemKind, type ServiceStatus } from '@payapay/operations';
import type { Answered, Host } from '@payapay/runtime';
import { parsed } from './answers';
import { QueryBus, type QueryRequest, type Respondent } from './query-bus';

/** Where a cluster's services listen, and the secret that they share. */
export interface Peers {
  /** A service's copies are tried in order. */
  addresses: Record<Respondent, readonly string[]>;
  secret: string;
}

/** `reached` is the entry that the service must have taken in before it answers. */
export type RemoteQuery = QueryRequest & { service: Respondent; reached: number };

/** The milliseconds of work that an answer took. */
export const SPENT_HEADER = 'payapay-spent';

/** A large query has its budget on top of this. */
const TIME_TO_ANSWER = 8 * SECOND;

/** What is wrong with the question itself, so that no other copy is asked. */
const ASKERS_FAULTS: readonly ProblemKind[] = ['malformed', 'too-large'];

/** Asks the services of a cluster, over their internal routes. */
export class RemoteQueryBus extends QueryBus {
  private readonly unreachable = new Set<Respondent>();

  constructor(
    private readonly host: Host,
    private readonly peers: Peers,
    private readonly logger: Logger,
  ) {
    super();
  }

  reply(service: Respondent, asked: QueryRequest): Promise<Answered> {
    // A deciding service must know every name that the gateway has let through.
    const reached = service === 'reports' ? this.host.durableTo : this.host.head.number;
    const query: RemoteQuery = { ...asked, service, reached };
    const { budget = 0 } = 'query' in asked ? asked : {};
    return this.call(service, 'queries', toJson(query), budget > COSTS.small.budget ? budget : 0);
  }

  statusOf(service: Respondent): Promise<ServiceStatus> {
    return this.call(service, 'standing').then(
      ({ bytes }) => parsed(bytes) as ServiceStatus,
      (error: Error) => ({ ready: false, obstacle: error.message }),
    );
  }

  private async call(service: Respondent, route: string, body?: string, budget = 0): Promise<Answered> {
    let cause: unknown = new Error('No address is set for it');
    for (const address of this.peers.addresses[service]) {
      try {
        const answer = await this.fetchAnswer(`${address}/internal/${route}`, body, TIME_TO_ANSWER + budget);
        this.unreachable.delete(service);
        return answer;
      } catch (error) {
        if (error instanceof Problem && ASKERS_FAULTS.includes(error.kind)) throw error;
        cause = error;
      }
    }
    if (!this.unreachable.has(service)) this.logger.warn({ err: cause, asked: service }, 'A service does not answer');
    this.unreachable.add(service);
    throw new Problem('unavailable', `The ${service} service does not answer at the moment`);
  }

  private async fetchAnswer(url: string, body: string | undefined, patience: number): Promise<Answered> {
    const response = await fetch(url, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { authorization: `Bearer ${this.peers.secret}` },
      body,
      redirect: 'error',
      signal: AbortSignal.timeout(patience),
    });
    if (!response.ok) {
      throw (
        Problem.from((await response.json()) as ProblemBody) ?? new Error(`It answered with status ${response.status}`)
      );
    }
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { bytes: bytes.length > 0 ? bytes : undefined, spent: Number(response.headers.get(SPENT_HEADER)) };
  }
}

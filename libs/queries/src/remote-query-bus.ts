import { SECOND } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import { type Logger, Problem, type ProblemBody, type ServiceStatus } from '@payapay/operations';
import type { Host } from '@payapay/runtime';
import { QueryBus, type QueryRequest, type Respondent } from './query-bus';

/** Where a cluster's services listen, and the secret that they share. */
export interface Peers {
  /** A service's copies are tried in order. */
  addresses: Record<Respondent, readonly string[]>;
  secret: string;
}

/** `reached` is the entry that the service must have taken in before it answers. */
export type RemoteQuery = QueryRequest & { service: Respondent; reached: number };

const TIME_TO_ANSWER = 8 * SECOND;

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

  async put(service: Respondent, asked: QueryRequest): Promise<unknown> {
    // A deciding service must know every name that the gateway has let through.
    const reached = service === 'reports' ? this.host.durableTo : this.host.head.number;
    const query: RemoteQuery = { ...asked, service, reached };
    return (await this.call<{ answer?: unknown }>(service, 'queries', toJson(query))).answer;
  }

  statusOf(service: Respondent): Promise<ServiceStatus> {
    return this.call<ServiceStatus>(service, 'standing').catch((error: Error) => ({
      ready: false,
      obstacle: error.message,
    }));
  }

  private async call<Answer>(service: Respondent, route: string, body?: string): Promise<Answer> {
    let cause: unknown = new Error('No address is set for it');
    for (const address of this.peers.addresses[service]) {
      try {
        const answer = await this.fetchJson(`${address}/internal/${route}`, body);
        this.unreachable.delete(service);
        return answer as Answer;
      } catch (error) {
        if (error instanceof Problem && error.kind === 'malformed') throw error;
        cause = error;
      }
    }
    if (!this.unreachable.has(service)) this.logger.warn({ err: cause, asked: service }, 'A service does not answer');
    this.unreachable.add(service);
    throw new Problem('unavailable', `The ${service} service does not answer at the moment`);
  }

  private async fetchJson(url: string, body?: string): Promise<unknown> {
    const response = await fetch(url, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { authorization: `Bearer ${this.peers.secret}` },
      body,
      redirect: 'error',
      signal: AbortSignal.timeout(TIME_TO_ANSWER),
    });
    const answer: unknown = await response.json();
    if (response.ok) return answer;
    throw Problem.from(answer as ProblemBody) ?? new Error(`It answered with status ${response.status}`);
  }
}

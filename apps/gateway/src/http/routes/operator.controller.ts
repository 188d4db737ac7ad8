import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Paging } from '@payapay/api';
import { OVERSEERS, Readiness, type ServiceStatus } from '@payapay/operations';
import { inPersian } from '@payapay/persian';
import { QueryBus } from '@payapay/queries';
import { Host, SERVICE_NAMES } from '@payapay/runtime';
import { type KeyView, keysOf } from '../../rules/keys';
import { Asked, Endpoint } from '../endpoint';
import { Market } from '../market';
import { PAGING } from '../parameters';

/** `lag` is how many entries the service is behind the one that is furthest on. */
export type ServiceView = { service: string; lag?: number } & ServiceStatus;

@ApiTags('Operations')
@Controller('v1')
export class OperatorController {
  constructor(
    @Inject(Market) private readonly market: Market,
    @Inject(Host) private readonly host: Host,
    @Inject(QueryBus) private readonly queries: QueryBus,
    @Inject(Readiness) private readonly readiness: Readiness,
  ) {}

  @Get('services')
  @Endpoint("Each service's readiness and lag, and those for which the round waits", { roles: OVERSEERS })
  async services(): Promise<{ items: ServiceView[]; waiting: readonly string[] }> {
    const standings = await Promise.all(
      SERVICE_NAMES.map(async (service) => ({
        service,
        ...(service === 'gateway' ? this.readiness.status : await this.queries.statusOf(service)),
      })),
    );
    const furthest = Math.max(...standings.map(({ entry = 0 }) => entry));
    const items = standings.map((each) => ({
      ...each,
      lag: each.entry === undefined ? undefined : furthest - each.entry,
    }));
    return { items, waiting: this.host.head.waiting };
  }

  @Get('keys')
  @Endpoint('Every key that has been issued, without its secret', { roles: OVERSEERS })
  keys(): { items: KeyView[] } {
    return { items: keysOf(this.market.state) };
  }

  @Get('alerts')
  @Endpoint('Alerts for the operator (M12, C), newest first', { roles: OVERSEERS, query: PAGING })
  async alerts(@Asked() paging: Paging): Promise<object> {
    const page = await this.market.ask('reports', 'alerts', paging);
    return { ...page, items: page.items.map((alert) => ({ ...alert, messageFa: inPersian(alert.message) })) };
  }

  @Get('counts')
  @Endpoint("The market's size and its totals", { roles: OVERSEERS })
  counts(): Promise<object> {
    return this.market.ask('reports', 'counts', {});
  }
}

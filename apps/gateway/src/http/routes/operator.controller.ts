import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { REPORTS_QUERIES } from '@payapay/api';
import type { Caller } from '@payapay/messages';
import { Readiness } from '@payapay/operations';
import { inPersian } from '@payapay/persian';
import { QueryBus } from '@payapay/queries';
import type { Answer } from '@payapay/routes';
import { Host, SERVICE_NAMES } from '@payapay/runtime';
import { CallersMarket } from '../market/callers-market';
import { stressAlert } from '../market/stress-alert';
import { Endpoint, Sender } from '../access/endpoint';
import { Asked, PageParameters } from '../parameters';

const withPersian = <Alert extends { message: string }>(alert: Alert): Alert & { messageFa?: string } => ({
  ...alert,
  messageFa: inPersian(alert.message),
});

@ApiTags('Operations')
@Controller()
export class OperatorController {
  constructor(
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(Host) private readonly host: Host,
    @Inject(QueryBus) private readonly queries: QueryBus,
    @Inject(Readiness) private readonly readiness: Readiness,
  ) {}

  @Endpoint('/v1/services', "Each service's readiness and lag, and those for which the round waits")
  async services(): Promise<Answer<'/v1/services'>> {
    const statuses = await Promise.all(
      SERVICE_NAMES.map(async (service) => ({
        service,
        ...(service === 'gateway' ? this.readiness.status : await this.queries.statusOf(service)),
      })),
    );
    const furthest = Math.max(...statuses.map(({ entry = 0 }) => entry));
    const items = statuses.map((each) => ({
      ...each,
      lag: each.entry === undefined ? undefined : furthest - each.entry,
    }));
    return { items, waiting: [...this.host.head.waiting] };
  }

  @Endpoint('/v1/alerts', 'Alerts for the operator (M12, C, S, F), newest first')
  async alerts(@Sender() caller: Caller, @Asked() paging: PageParameters): Promise<Answer<'/v1/alerts'>> {
    const [page, stress] = await Promise.all([
      this.market.ask(caller, REPORTS_QUERIES.alerts, paging),
      stressAlert(this.market, caller),
    ]);
    return { ...page, items: page.items.map(withPersian), standing: stress && [withPersian(stress)] };
  }

  @Endpoint('/v1/counts', "The market's size and its totals")
  counts(@Sender() caller: Caller): Promise<Answer<'/v1/counts'>> {
    return this.market.ask(caller, REPORTS_QUERIES.counts, {});
  }
}

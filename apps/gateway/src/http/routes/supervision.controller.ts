import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { GATEWAY_QUERIES } from '@payapay/api';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { CallersMarket } from '../market/callers-market';
import { Endpoint, Sender } from '../access/endpoint';
import { Asked, BrokerPageParameters, PageParameters, Whole } from '../parameters';

class ApprovalParameters extends PageParameters {
  @Whole('Lists, one by one, the commands that a decision on this number would cover.', 1) coveredBy?: number;
}

@ApiTags('Supervision')
@Controller()
export class SupervisionController {
  constructor(@Inject(CallersMarket) private readonly market: CallersMarket) {}

  @Endpoint('/v1/settings', 'What `ConfigureMarket` has set, and the protections in force')
  settings(@Sender() caller: Caller): Promise<Answer<'/v1/settings'>> {
    return this.market.ask(caller, GATEWAY_QUERIES.settings, {});
  }

  @Endpoint('/v1/approvals', 'The commands that wait for a second key, oldest first')
  approvals(@Sender() caller: Caller, @Asked() asked: ApprovalParameters): Promise<Answer<'/v1/approvals'>> {
    return this.market.ask(caller, GATEWAY_QUERIES.approvals, asked);
  }

  @Endpoint('/v1/complaints', 'Disputes and objections (B2) that are not yet answered, oldest first')
  complaints(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/complaints'>> {
    return this.market.ask(caller, GATEWAY_QUERIES.complaints, asked);
  }
}

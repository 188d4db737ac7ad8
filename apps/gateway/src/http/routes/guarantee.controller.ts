import { Controller, Inject, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { MARGIN_QUERIES, REPORTS_QUERIES } from '@payapay/api';
import type { BrokerId } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { CallersMarket } from '../market/callers-market';
import { Endpoint, Sender } from '../access/endpoint';
import { Asked, BrokerPageParameters, NoParameters, PageParameters } from '../parameters';
import { found } from '../market/scoping';
import { BrokerDayParameters, dayEnd } from './day-ends';

@ApiTags('Guarantee')
@Controller()
export class GuaranteeController {
  constructor(@Inject(CallersMarket) private readonly market: CallersMarket) {}

  @Endpoint('/v1/collateral', "Brokers' collateral against what they must hold, at a day end (S3)")
  async collateral(@Sender() caller: Caller, @Asked() asked: BrokerDayParameters): Promise<Answer<'/v1/collateral'>> {
    return found(await this.market.ask(caller, REPORTS_QUERIES.collateral, asked), dayEnd(asked.date));
  }

  @Endpoint(
    '/v1/brokers/{broker}/collateral',
    "A broker's cover, pledges, contribution and collateral call now (S2 to S4)",
  )
  brokerCollateral(
    @Sender() caller: Caller,
    @Param('broker') broker: BrokerId,
    @Asked() _none: NoParameters,
  ): Promise<Answer<'/v1/brokers/{broker}/collateral'>> {
    return this.market.find(caller, MARGIN_QUERIES.brokerCollateral, { broker });
  }

  @Endpoint('/v1/pledges', 'Pledges that have been neither released nor realised (S2)')
  pledges(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/pledges'>> {
    return this.market.ask(caller, REPORTS_QUERIES.pledges, asked);
  }

  @Endpoint('/v1/fund', "The guarantee fund now: its total, and brokers' contributions and dues (F1, F2)")
  fund(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/fund'>> {
    return this.market.ask(caller, REPORTS_QUERIES.fund, asked);
  }

  @Endpoint('/v1/defaults', "Brokers' defaults, with what each layer bore of the loss, newest first")
  defaults(@Sender() caller: Caller, @Asked() asked: PageParameters): Promise<Answer<'/v1/defaults'>> {
    return this.market.ask(caller, REPORTS_QUERIES.defaults, asked);
  }

  @Endpoint('/v1/losses', "Each payer's part in losses and their repayment (F6, F7), newest first")
  losses(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/losses'>> {
    return this.market.ask(caller, REPORTS_QUERIES.losses, asked);
  }

  @Endpoint('/v1/portfolios', 'Portfolios that are up for auction (F5), oldest first')
  portfolios(@Sender() caller: Caller, @Asked() asked: PageParameters): Promise<Answer<'/v1/portfolios'>> {
    return this.market.ask(caller, REPORTS_QUERIES.portfolios, asked);
  }

  @Endpoint('/v1/portfolio-bids', 'Bids for those portfolios, oldest first')
  portfolioBids(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/portfolio-bids'>> {
    return this.market.ask(caller, REPORTS_QUERIES.portfolioBids, asked);
  }

  @Endpoint('/v1/solvency', "The bank against the clients' money at each day end (S6), newest first")
  solvency(@Sender() caller: Caller, @Asked() asked: PageParameters): Promise<Answer<'/v1/solvency'>> {
    return this.market.ask(caller, REPORTS_QUERIES.solvency, asked);
  }
}

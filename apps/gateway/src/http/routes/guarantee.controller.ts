import { Controller, Inject, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { MARGIN_QUERIES, REPORTS_QUERIES } from '@payapay/api';
import type { BrokerId } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { CallersMarket } from '../market/callers-market';
import { Endpoint, Sender } from '../access/endpoint';
import { Asked, BrokerPageParameters, NoParameters, OnlyBroker, PageParameters } from '../parameters';
import { found } from '../market/scoping';
import { BrokerDayParameters, dayEnd } from './day-ends';

class BrokerParameters {
  @OnlyBroker() broker?: BrokerId;
}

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

  @Endpoint('/v1/cover', "Brokers' cover now, against what they must hold (S3, S4)")
  cover(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/cover'>> {
    return this.market.ask(caller, MARGIN_QUERIES.cover, asked);
  }

  @Endpoint('/v1/cover/pledges', 'What each pledge counts for now (S2), the first to expire first')
  countedPledges(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/cover/pledges'>> {
    return this.market.ask(caller, MARGIN_QUERIES.countedPledges, asked);
  }

  @Endpoint(
    '/v1/waterfall',
    "What each layer could pay of a broker's loss, and would pay now (F6)",
    'Without a broker, it is for the one that must hold the most.',
  )
  async waterfall(@Sender() caller: Caller, @Asked() asked: BrokerParameters): Promise<Answer<'/v1/waterfall'>> {
    return found(await this.market.ask(caller, MARGIN_QUERIES.waterfall, asked), 'broker');
  }

  @Endpoint(
    '/v1/brokers/{broker}/default',
    "The accounts that a broker's default would have to move or empty (F4 to F6)",
  )
  defaultProgress(
    @Sender() caller: Caller,
    @Param('broker') broker: BrokerId,
    @Asked() paging: PageParameters,
  ): Promise<Answer<'/v1/brokers/{broker}/default'>> {
    return this.market.find(caller, MARGIN_QUERIES.defaultProgress, { ...paging, broker });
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

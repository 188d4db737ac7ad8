import { Controller, Inject, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DELIVERY_QUERIES, MARGIN_QUERIES, NOTICE_STATUSES, type NoticeLine } from '@payapay/api';
import type { AccountId, ContractId } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { Endpoint, Sender } from '../access/endpoint';
import { CallersMarket } from '../market/callers-market';
import { Asked, BrokerPageParameters, Choice, PageParameters, Text } from '../parameters';

class ExpiryParameters extends BrokerPageParameters {
  @Choice('Only those who have given a notice, who have not, or who need not.', NOTICE_STATUSES)
  status?: NoticeLine['status'];
}

class ObligationParameters extends BrokerPageParameters {
  @Text('Only this option.') symbol?: ContractId;
}

@ApiTags('Clearing')
@Controller()
export class NoticesController {
  constructor(@Inject(CallersMarket) private readonly market: CallersMarket) {}

  @Endpoint(
    '/v1/accounts/{account}/notices',
    "An account's notices to deliver or exercise, and its positions that have none",
  )
  ofAccount(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() asked: PageParameters,
  ): Promise<Answer<'/v1/accounts/{account}/notices'>> {
    return this.market.ask(caller, DELIVERY_QUERIES.notices, { ...asked, account });
  }

  @Endpoint(
    '/v1/expiries/{symbol}/notices',
    "A contract's notices to deliver or exercise, and the holders who have given none",
  )
  ofExpiry(
    @Sender() caller: Caller,
    @Param('symbol') symbol: ContractId,
    @Asked() asked: ExpiryParameters,
  ): Promise<Answer<'/v1/expiries/{symbol}/notices'>> {
    return this.market.ask(caller, DELIVERY_QUERIES.notices, { ...asked, symbol });
  }

  @Endpoint('/v1/accounts/{account}/obligations', 'What an account must find for its exercises, and by when (O12)')
  obligationsOf(
    @Sender() caller: Caller,
    @Param('account') account: AccountId,
    @Asked() asked: PageParameters,
  ): Promise<Answer<'/v1/accounts/{account}/obligations'>> {
    return this.market.ask(caller, MARGIN_QUERIES.obligations, { ...asked, account });
  }

  @Endpoint('/v1/obligations', 'What holders and assigned writers must find, and by when (O12)')
  obligations(@Sender() caller: Caller, @Asked() asked: ObligationParameters): Promise<Answer<'/v1/obligations'>> {
    return this.market.ask(caller, MARGIN_QUERIES.obligations, asked);
  }
}

import { Controller, Inject, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { REPORTS_QUERIES } from '@payapay/api';
import { type BrokerId, type OrderId, shortened } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { Endpoint, Sender } from '../access/endpoint';
import { CallersMarket } from '../market/callers-market';
import { found } from '../market/scoping';
import { Asked, Text } from '../parameters';

class OrderParameters {
  @Text("The broker whose id it is. A broker's key always means its own.") broker?: BrokerId;
}

@ApiTags('Accounts')
@Controller()
export class OrdersController {
  constructor(@Inject(CallersMarket) private readonly market: CallersMarket) {}

  @Endpoint('/v1/orders/{order}', 'An order by its id, open or ended')
  async order(
    @Sender() caller: Caller,
    @Param('order') order: OrderId,
    @Asked() { broker }: OrderParameters,
  ): Promise<Answer<'/v1/orders/{order}'>> {
    const line = await this.market.ask(caller, REPORTS_QUERIES.order, { order, broker });
    const isSeen = line && (this.market.accountsEverOf(caller)?.includes(line.account) ?? true);
    return found(isSeen ? line : undefined, `order ${shortened(order)}`);
  }
}

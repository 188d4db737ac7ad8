import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { LARGEST_PAGE_SIZE, type Paging, type Scope } from '@payapay/api';
import type { JalaliDate } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { EVERY_ROLE, OVERSEERS } from '@payapay/operations';
import type { Answers } from '@payapay/public';
import { Asked, Endpoint, Sender } from '../endpoint';
import { found, Market } from '../market';
import { date, PAGING, SCOPE } from '../parameters';

type Dated = { date?: JalaliDate } & Paging;

const DAY = { date: date('The last day end unless given.') };
const SCOPED = { roles: EVERY_ROLE, query: { ...SCOPE, ...PAGING } };

const dayEnd = ({ date }: Dated): string => (date === undefined ? 'day end yet' : `day end on ${date}`);

@ApiTags('Clearing')
@Controller('v1')
export class ClearingController {
  constructor(@Inject(Market) private readonly market: Market) {}

  @Get('bulletin')
  @Endpoint("A day's bulletin (B4), with its seal", { roles: EVERY_ROLE, query: { ...DAY, ...PAGING } })
  async bulletin(@Asked() asked: Dated): Promise<Answers['/v1/bulletin']> {
    return found(await this.market.ask('reports', 'bulletin', { limit: LARGEST_PAGE_SIZE, ...asked }), dayEnd(asked));
  }

  @Get('seals')
  @Endpoint("Each day end's seal, newest first", { roles: EVERY_ROLE, query: PAGING })
  seals(@Asked() paging: Paging): Promise<Answers['/v1/seals']> {
    return this.market.ask('reports', 'seals', paging);
  }

  @Get('brokers')
  @Endpoint('Brokers as of the last day end (M9)', SCOPED)
  brokers(@Sender() caller: Caller, @Asked() asked: Scope & Paging): Promise<Answers['/v1/brokers']> {
    return this.market.ask('reports', 'brokers', this.market.scoped(caller, asked));
  }

  @Get('risk/accounts')
  @Endpoint('Accounts with margin to keep, the nearest to a call first', SCOPED)
  accountsByRisk(@Sender() caller: Caller, @Asked() asked: Scope & Paging): Promise<Answers['/v1/risk/accounts']> {
    return this.market.ask('reports', 'accountsByRisk', this.market.scoped(caller, asked));
  }

  @Get('risk/brokers')
  @Endpoint('Brokers, the nearest to a call first', SCOPED)
  brokersByRisk(@Sender() caller: Caller, @Asked() asked: Scope & Paging): Promise<Answers['/v1/risk/brokers']> {
    return this.market.ask('reports', 'brokersByRisk', this.market.scoped(caller, asked));
  }

  @Get('expiries')
  @Endpoint('Contracts whose delivery or exercise is still to come, the soonest first', {
    roles: EVERY_ROLE,
    query: PAGING,
  })
  expiries(@Asked() paging: Paging): Promise<Answers['/v1/expiries']> {
    return this.market.ask('reports', 'deliveriesDue', paging);
  }

  @Get('payments')
  @Endpoint("A day's payments (B3)", { roles: EVERY_ROLE, query: { ...DAY, ...SCOPED.query } })
  async payments(@Sender() caller: Caller, @Asked() asked: Dated & Scope): Promise<Answers['/v1/payments']> {
    return found(await this.market.ask('reports', 'payments', this.market.scoped(caller, asked)), dayEnd(asked));
  }

  @Get('positions')
  @Endpoint('Open positions, all in one answer', {
    roles: EVERY_ROLE,
    query: { ...SCOPE, date: date("At this date's day end, not now.") },
  })
  async positions(@Sender() caller: Caller, @Asked() asked: Dated & Scope): Promise<Answers['/v1/positions']> {
    return found(await this.market.ask('reports', 'positions', this.market.scoped(caller, asked)), dayEnd(asked));
  }

  @Get('bank-entries')
  @Endpoint('Money paid in and out through the bank, oldest first', { roles: OVERSEERS, query: PAGING })
  bankEntries(@Asked() paging: Paging): Promise<object> {
    return this.market.ask('reports', 'bankEntries', paging);
  }

  @Get('calls')
  @Endpoint('Unmet margin calls, the earliest deadline first', SCOPED)
  calls(@Sender() caller: Caller, @Asked() asked: Scope & Paging): Promise<Answers['/v1/calls']> {
    return this.market.ask('reports', 'calls', this.market.scoped(caller, asked));
  }

  @Get('debts')
  @Endpoint('What accounts owe (M8)', SCOPED)
  debts(@Sender() caller: Caller, @Asked() asked: Scope & Paging): Promise<Answers['/v1/debts']> {
    return this.market.ask('reports', 'debts', this.market.scoped(caller, asked));
  }

  @Get('forced-orders')
  @Endpoint('Orders that the exchange placed to close positions, newest first', SCOPED)
  forcedOrders(@Sender() caller: Caller, @Asked() asked: Scope & Paging): Promise<Answers['/v1/forced-orders']> {
    return this.market.ask('reports', 'forcedOrders', this.market.scoped(caller, asked));
  }

  @Get('deliveries')
  @Endpoint('Deliveries and exercises, newest first', SCOPED)
  deliveries(@Sender() caller: Caller, @Asked() asked: Scope & Paging): Promise<Answers['/v1/deliveries']> {
    return this.market.ask('reports', 'deliveries', this.market.scoped(caller, asked));
  }
}

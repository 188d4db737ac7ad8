import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { LARGEST_PAGE_SIZE, MARGIN_QUERIES, REPORTS_QUERIES } from '@payapay/api';
import type { ContractId, JalaliDate } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { CallersMarket } from '../market/callers-market';
import { type Encoded, encoded, Endpoint, Sender } from '../access/endpoint';
import { Asked, BrokerPageParameters, DateText, FirstDate, Flag, LastDate, PageParameters, Text } from '../parameters';
import { found } from '../market/scoping';
import { BrokerDayParameters, dayEnd, DayParameters } from './day-ends';

class PaymentsParameters extends BrokerDayParameters {
  @FirstDate() from?: JalaliDate;
  @LastDate() to?: JalaliDate;
}

class CallsParameters extends BrokerPageParameters {
  @Flag('With what is paid of each, and what remains.') progress?: boolean;
}

class BankEntriesParameters extends PageParameters {
  @FirstDate() from?: JalaliDate;
}

class DeliveriesParameters extends BrokerPageParameters {
  @FirstDate() from?: JalaliDate;
  @LastDate() to?: JalaliDate;
  @Text('Only this contract.') symbol?: ContractId;
}

class PositionsParameters extends DeliveriesParameters {
  @DateText("At this date's day end, not now.") date?: JalaliDate;
}

/** What a 404 says that there is none of. */
const dayEndsIn = ({ date, from, to }: PositionsParameters): string =>
  from === undefined && to === undefined ? dayEnd(date) : 'day end in that period';

@ApiTags('Clearing')
@Controller()
export class ClearingController {
  constructor(@Inject(CallersMarket) private readonly market: CallersMarket) {}

  @Endpoint('/v1/bulletin', "A day's bulletin (B4), with its seal")
  async bulletin(@Sender() caller: Caller, @Asked() asked: DayParameters): Promise<Answer<'/v1/bulletin'>> {
    return found(
      await this.market.ask(caller, REPORTS_QUERIES.bulletin, { limit: LARGEST_PAGE_SIZE, ...asked }),
      dayEnd(asked.date),
    );
  }

  @Endpoint('/v1/seals', "Each day end's seal, newest first")
  seals(@Sender() caller: Caller, @Asked() asked: PageParameters): Promise<Answer<'/v1/seals'>> {
    return this.market.ask(caller, REPORTS_QUERIES.seals, asked);
  }

  @Endpoint('/v1/brokers', 'Brokers as of the last day end (M9)')
  brokers(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/brokers'>> {
    return this.market.ask(caller, REPORTS_QUERIES.brokers, asked);
  }

  @Endpoint('/v1/risk/accounts', 'Accounts with margin to keep, the nearest to a call first')
  accountsByRisk(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/risk/accounts'>> {
    return this.market.ask(caller, REPORTS_QUERIES.accountsByRisk, asked);
  }

  @Endpoint('/v1/risk/brokers', 'Brokers, the nearest to a call first')
  brokersByRisk(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/risk/brokers'>> {
    return this.market.ask(caller, REPORTS_QUERIES.brokersByRisk, asked);
  }

  @Endpoint('/v1/expiries', 'Contracts whose delivery or exercise is still to come, the soonest first')
  expiries(@Sender() caller: Caller, @Asked() asked: PageParameters): Promise<Answer<'/v1/expiries'>> {
    return this.market.ask(caller, REPORTS_QUERIES.deliveriesDue, asked);
  }

  @Endpoint('/v1/payments', "A day's payments (B3), or a period's")
  async payments(@Sender() caller: Caller, @Asked() asked: PaymentsParameters): Promise<Answer<'/v1/payments'>> {
    return found(await this.market.ask(caller, REPORTS_QUERIES.payments, asked), dayEndsIn(asked));
  }

  @Endpoint('/v1/payments/by-broker', "A day's payments (B3), added up for each broker and value date")
  async paymentsByBroker(
    @Sender() caller: Caller,
    @Asked() asked: BrokerDayParameters,
  ): Promise<Answer<'/v1/payments/by-broker'>> {
    return found(await this.market.ask(caller, REPORTS_QUERIES.paymentsByBroker, asked), dayEnd(asked.date));
  }

  @Endpoint('/v1/positions', 'Open positions, all in one answer; or those of a period’s day ends, in pages')
  positions(@Sender() caller: Caller, @Asked() asked: PositionsParameters): Promise<Encoded<Answer<'/v1/positions'>>> {
    return this.market.read(caller, REPORTS_QUERIES.positions, asked, (json) => encoded(found(json, dayEndsIn(asked))));
  }

  @Endpoint('/v1/bank-entries', 'Money paid in and out through the bank, oldest first')
  bankEntries(@Sender() caller: Caller, @Asked() asked: BankEntriesParameters): Promise<Answer<'/v1/bank-entries'>> {
    return this.market.ask(caller, REPORTS_QUERIES.bankEntries, asked);
  }

  @Endpoint('/v1/calls', 'Unmet margin calls, the earliest deadline first')
  async calls(
    @Sender() caller: Caller,
    @Asked() { progress, ...asked }: CallsParameters,
  ): Promise<Answer<'/v1/calls'>> {
    const page = await this.market.ask(caller, REPORTS_QUERIES.calls, asked);
    if (!progress) return page;
    const accounts = page.items.map(({ account }) => account);
    const now = await this.market.ask(caller, MARGIN_QUERIES.callProgress, { accounts });
    return { ...page, items: page.items.map((call, index) => ({ ...call, progress: now[index]?.unmet })) };
  }

  @Endpoint('/v1/debts', 'What accounts owe (M8)')
  debts(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/debts'>> {
    return this.market.ask(caller, REPORTS_QUERIES.debts, asked);
  }

  @Endpoint('/v1/forced-orders', 'Orders that the exchange placed to close positions, newest first')
  forcedOrders(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/forced-orders'>> {
    return this.market.ask(caller, REPORTS_QUERIES.forcedOrders, asked);
  }

  @Endpoint('/v1/deliveries', 'Deliveries and exercises, newest first')
  deliveries(@Sender() caller: Caller, @Asked() asked: DeliveriesParameters): Promise<Answer<'/v1/deliveries'>> {
    return this.market.ask(caller, REPORTS_QUERIES.deliveries, asked);
  }
}

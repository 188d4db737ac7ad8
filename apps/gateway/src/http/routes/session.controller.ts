import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { MATCHING_QUERIES } from '@payapay/api';
import { dateOf, type JalaliDate, type ProductId } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { Host } from '@payapay/runtime';
import { Sequencer } from '../../sequencer/sequencer';
import { Endpoint, Sender } from '../access/endpoint';
import { CallersMarket } from '../market/callers-market';
import { Asked, DateText, Text } from '../parameters';
import { calendarOf, MOST_CALENDAR_DAYS } from './calendar';
import { clockOf, timetableOf } from './timetable';

class CalendarParameters {
  @DateText("The first date; the market's today unless given.") from?: JalaliDate;
  @DateText(`The last date. A period has ${MOST_CALENDAR_DAYS} days at most, and so many unless this is given.`)
  to?: JalaliDate;
  @Text("Only this product's days.") product?: ProductId;
}

@ApiTags('Session')
@Controller()
export class SessionController {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(Host) private readonly host: Host,
  ) {}

  @Endpoint('/v1/clock', "The market's time, whether its clock is held, and the number of its last entry")
  clock(): Answer<'/v1/clock'> {
    return { ...clockOf(this.sequencer.state, this.sequencer.now), entry: this.host.durableTo };
  }

  @Endpoint('/v1/calendar', 'Holidays and business days')
  calendar(@Sender() caller: Caller, @Asked() asked: CalendarParameters): Promise<Answer<'/v1/calendar'>> {
    const { market, sequencer } = this;
    const { from = dateOf(sequencer.now), to } = asked;
    const product = asked.product && market.scoped(caller, MATCHING_QUERIES.terms, { product: asked.product }).product;
    return market.lookUp(caller, () => calendarOf(market.reference, { from, to, product }));
  }

  @Endpoint('/v1/timetable', "Today's sessions, and the steps that have yet to run")
  timetable(@Sender() caller: Caller): Promise<Answer<'/v1/timetable'>> {
    const { sequencer } = this;
    return this.market.lookUp(caller, () => timetableOf(sequencer.state, sequencer.now, caller.role !== 'broker'));
  }
}

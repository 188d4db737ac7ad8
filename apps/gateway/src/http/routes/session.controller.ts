import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { Host } from '@payapay/runtime';
import { Sequencer } from '../../sequencer/sequencer';
import { Endpoint, Sender } from '../access/endpoint';
import { CallersMarket } from '../market/callers-market';
import { clockOf, timetableOf } from './timetable';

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

  @Endpoint('/v1/timetable', "Today's sessions, and the steps that have yet to run")
  timetable(@Sender() caller: Caller): Promise<Answer<'/v1/timetable'>> {
    const { sequencer } = this;
    return this.market.lookUp(caller, () => timetableOf(sequencer.state, sequencer.now, caller.role !== 'broker'));
  }
}

import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, COMMAND_TYPES, maySend } from '@payapay/messages';
import { EVERY_ROLE } from '@payapay/operations';
import type { Answers } from '@payapay/public';
import { Host } from '@payapay/runtime';
import { Sequencer } from '../../sequencer/sequencer';
import { Endpoint, Sender } from '../endpoint';
import { clockOf, timetableOf } from './timetable';

@ApiTags('Session')
@Controller('v1')
export class SessionController {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(Host) private readonly host: Host,
  ) {}

  @Get('me')
  @Endpoint("The key's name, role and broker, and the commands that it may send", { roles: EVERY_ROLE })
  me(@Sender() caller: Caller): Answers['/v1/me'] {
    return { ...caller, commands: COMMAND_TYPES.filter((type) => maySend(caller.role, type)) };
  }

  @Get('clock')
  @Endpoint("The market's time, whether its clock is held, and the number of its last entry", { roles: EVERY_ROLE })
  clock(): Answers['/v1/clock'] {
    return { ...clockOf(this.sequencer.state, this.sequencer.now), entry: this.host.durableTo };
  }

  @Get('timetable')
  @Endpoint("Today's sessions, and the steps that have yet to run", { roles: EVERY_ROLE })
  timetable(@Sender() { role }: Caller): Answers['/v1/timetable'] {
    return timetableOf(this.sequencer.state, this.sequencer.now, role !== 'broker');
  }
}

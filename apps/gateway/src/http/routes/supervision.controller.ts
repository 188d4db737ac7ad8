import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Page, Paging } from '@payapay/api';
import { type BrokerId, type Timestamp, timestampOf } from '@payapay/kernel';
import { type Caller, type RecordedCommand, toWire } from '@payapay/messages';
import { EVERY_ROLE, OVERSEERS } from '@payapay/operations';
import type { Answers } from '@payapay/public';
import { Asked, Endpoint, Sender } from '../endpoint';
import { Market, pageOf } from '../market';
import { PAGING, SCOPE } from '../parameters';

export interface ApprovalView {
  approval: number;
  askedAt: Timestamp;
  command: RecordedCommand;
}

@ApiTags('Supervision')
@Controller('v1')
export class SupervisionController {
  constructor(@Inject(Market) private readonly market: Market) {}

  @Get('settings')
  @Endpoint('What `ConfigureMarket` has set', { roles: EVERY_ROLE })
  settings(): Answers['/v1/settings'] {
    return toWire(this.market.state.settings);
  }

  @Get('approvals')
  @Endpoint('The commands that wait for a second key, oldest first', { roles: OVERSEERS, query: PAGING })
  approvals(@Asked() paging: Paging): Page<ApprovalView> {
    const { items, next } = pageOf([...this.market.state.approvals.waiting.values()], paging);
    return { items: items.map((waiting) => toWire({ ...waiting, askedAt: timestampOf(waiting.askedAt) })), next };
  }

  @Get('complaints')
  @Endpoint('Disputes and objections (B2) that are not yet answered, oldest first', {
    roles: EVERY_ROLE,
    query: { ...SCOPE, ...PAGING },
  })
  complaints(@Sender() caller: Caller, @Asked() question: Paging & { broker?: BrokerId }): Answers['/v1/complaints'] {
    const { broker } = this.market.scoped(caller, question);
    const own = this.market.state.complaints.open.filter((each) => each.broker === (broker ?? each.broker));
    const { items, next } = pageOf(own, question);
    return { items: items.map((complaint) => ({ ...complaint, at: timestampOf(complaint.at) })), next };
  }
}

import { Controller, Get, HttpCode, Inject, Post, Req } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { DEFAULT_PAGE_SIZE, type Paging, type Scope, type WhatIfQuestion } from '@payapay/api';
import { parseJson, readWhatIf } from '@payapay/input';
import { type AssetId, compareRates, quoted, type Rate, readRate, shortened, Unreadable } from '@payapay/kernel';
import { type Caller, toWire } from '@payapay/messages';
import { EVERY_ROLE, Problem, textOf } from '@payapay/operations';
import type { Answers } from '@payapay/public';
import { spelling } from '../../rules/directory';
import { Asked, Endpoint, schemaNamed, Sender } from '../endpoint';
import type { AdmittedRequest } from '../key.guard';
import { found, Market } from '../market';
import { PAGING, type Parameter, readParameters, SCOPE, text } from '../parameters';

const SHARE: Parameter<Rate> = {
  about: 'By how much prices move, above 0 and below 1: 0.05 is 5%.',
  schema: { type: 'string' },
  required: true,
  read(given) {
    const share = readRate(given);
    if (share !== '0' && compareRates(share, '1') < 0) return share;
    throw new Unreadable(`must be above 0 and below 1, not ${quoted(given)} (5% is 0.05)`);
  },
};

const EXAMPLE = { deposit: 5_000_000, positions: [{ symbol: 'GB02', side: 'buy', quantity: 2 }] };

@ApiTags('Margin')
@Controller('v1/margin')
export class MarginController {
  constructor(@Inject(Market) private readonly market: Market) {}

  @Post('what-if')
  @HttpCode(200)
  @Endpoint('The margin of supposed positions, orders and prices, step by step, and where a call would come', {
    roles: EVERY_ROLE,
    description: 'Alone, or on top of an `account`. Nothing changes.',
  })
  @ApiBody({ schema: schemaNamed('WhatIf'), examples: { position: { value: EXAMPLE } } })
  async whatIf(@Req() { caller, query, body }: AdmittedRequest): Promise<Answers['/v1/margin/what-if']> {
    readParameters({}, query as Record<string, unknown>);
    const question = this.respelled(caller, readWhatIf(parseJson(textOf(body as Buffer | undefined))));
    const answer = await this.market.ask('margin', 'whatIf', toWire(question));
    if (!('reason' in answer)) return answer;
    throw new Problem(answer.reason.startsWith('unknown') ? 'not-found' : 'malformed', answer.message);
  }

  @Get('price-move')
  @Endpoint('Whom a day end would call, were prices lower or higher by a share', {
    roles: EVERY_ROLE,
    query: { share: SHARE, asset: text('Move only this asset and its futures.'), ...SCOPE, ...PAGING },
  })
  async priceMove(
    @Sender() caller: Caller,
    @Asked() asked: Scope & Paging & { share: Rate; asset?: AssetId },
  ): Promise<Answers['/v1/margin/price-move']> {
    const { share, broker, cursor, limit = DEFAULT_PAGE_SIZE } = this.market.scoped(caller, asked);
    const [asset, offset] = [asked.asset === undefined ? undefined : this.asset(asked.asset), Number(cursor ?? 0)];
    const { down, up } = await this.market.ask('margin', 'priceMove', { share, asset, broker, offset, limit });
    return { down, up, next: offset + limit < Math.max(down.called, up.called) ? `${offset + limit}` : undefined };
  }

  private asset(id: string): string {
    return found(spelling(this.market.state.directory.assets, id), `asset ${shortened(id)}`);
  }

  private respelled(caller: Caller, question: WhatIfQuestion): WhatIfQuestion {
    const { market } = this;
    const { account, prices = [], positions = [], orders = [], assetPrices = [] } = question;
    for (const each of [...prices, ...positions, ...orders]) each.symbol = market.symbol(each.symbol);
    for (const each of assetPrices) each.asset = this.asset(each.asset);
    if (account === undefined) return market.scoped(caller, question);
    return { ...question, account: market.account(caller, account) };
  }
}

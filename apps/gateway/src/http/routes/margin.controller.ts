import { Controller, Inject, Req, Res } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { MARGIN_QUERIES, type OrderStep, readWhatIf } from '@payapay/api';
import { parseJson } from '@payapay/input';
import {
  type AssetId,
  type BrokerId,
  compareRates,
  type ContractId,
  quoted,
  type Rate,
  readRate,
  Unreadable,
} from '@payapay/kernel';
import type { Caller, Wire } from '@payapay/messages';
import { Problem, textOf } from '@payapay/operations';
import { refusalInPersian } from '@payapay/persian';
import type { Answer } from '@payapay/routes';
import type { FastifyReply } from 'fastify';
import { Inquiries, type Read } from '../audit/inquiries';
import { CallersMarket } from '../market/callers-market';
import { Endpoint, schemaNamed, Sender } from '../access/endpoint';
import type { AdmittedRequest } from '../access/key.guard';
import { Asked, NoParameters, OnlyBroker, PageParameters, Required, Text } from '../parameters';

function readShare(text: string): Rate {
  const share = readRate(text);
  if (share !== '0' && compareRates(share, '1') < 0) return share;
  throw new Unreadable(`must be above 0 and below 1, not ${quoted(text)} (5% is 0.05)`);
}

class PriceMoveParameters extends PageParameters {
  @Required() @Text('By how much prices move, above 0 and below 1: 0.05 is 5%.', readShare) share!: Rate;
  @Text('Move only this asset and its futures.') asset?: AssetId;
  @OnlyBroker() broker?: BrokerId;
}

class MarginSettingsParameters {
  @Text('The contract whose additional margin is wanted.') symbol?: ContractId;
  @OnlyBroker() broker?: BrokerId;
}

function withPersian(order: Wire<OrderStep>): Wire<OrderStep> {
  const [refusal, termsRefusal] = [order.refusal, order.termsRefusal].map(
    (each) => each && { ...each, messageFa: refusalInPersian(each) },
  );
  return { ...order, refusal, termsRefusal };
}

const EXAMPLE = { deposit: 5_000_000, positions: [{ symbol: 'GB02', side: 'buy', quantity: 2 }] };

@ApiTags('Margin')
@Controller()
export class MarginController {
  constructor(
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(Inquiries) private readonly inquiries: Inquiries,
  ) {}

  @Endpoint(
    '/v1/margin/what-if',
    'The margin of supposed positions, orders and prices, step by step, and where a call would come',
    'Alone, or on top of an `account`. Nothing changes.',
  )
  @ApiBody({ schema: schemaNamed('WhatIf'), examples: { position: { value: EXAMPLE } } })
  async whatIf(
    @Req() { caller, body }: AdmittedRequest,
    @Asked() _none: NoParameters,
  ): Promise<Answer<'/v1/margin/what-if'>> {
    const question = readWhatIf(parseJson(textOf(body as Buffer | undefined)));
    const answer = await this.market.ask(caller, MARGIN_QUERIES.whatIf, question);
    if (!('reason' in answer)) return { ...answer, orders: answer.orders.map(withPersian) };
    throw new Problem(answer.reason.startsWith('unknown') ? 'not-found' : 'malformed', answer.message);
  }

  @Endpoint('/v1/margin/settings', "A contract's additional margin, a broker's add-on, and the haircuts of pledges")
  settings(@Sender() caller: Caller, @Asked() asked: MarginSettingsParameters): Promise<Answer<'/v1/margin/settings'>> {
    return this.market.ask(caller, MARGIN_QUERIES.marginSettings, asked);
  }

  @Endpoint('/v1/margin/price-move', 'Whom a day end would call, were prices lower or higher by a share')
  priceMove(
    @Sender() caller: Caller,
    @Asked() move: PriceMoveParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Read<'priceMove'>> {
    return this.inquiries.ask(caller, reply, 'priceMove', { ...move });
  }
}

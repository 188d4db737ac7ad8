import { setImmediate } from 'node:timers/promises';
import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type BrokerFunds,
  DEFAULT_PAGE_SIZE,
  type LiveStanding,
  MARGIN_QUERIES,
  nearnessKey,
  type Page,
} from '@payapay/api';
import { type Caller, toJson, type Wire } from '@payapay/messages';
import { cursorOf, sortedByKey, type SortKey } from '@payapay/paging';
import { parsed, QueryBus } from '@payapay/queries';
import type { Answer } from '@payapay/routes';
import { OverBudget } from '@payapay/runtime';
import { Sequencer } from '../../sequencer/sequencer';
import { type Encoded, encoded, Endpoint, Sender } from '../access/endpoint';
import { ReadLimiter } from '../access/read-limiter';
import { CallersMarket } from '../market/callers-market';
import { Asked, BrokerPageParameters } from '../parameters';
import { BrokerRanking } from './broker-ranking';

const { standings, brokerFunds } = MARGIN_QUERIES;

type Ranking = Page<LiveStanding>;

const keyOf = ({ headroom, coverage, account }: Wire<LiveStanding>): SortKey =>
  nearnessKey({ headroom: BigInt(headroom), coverage: coverage === undefined ? undefined : BigInt(coverage) }, account);

/** The same page of two parts as one. An account that is opened meanwhile can put another into both. */
function merged(one: Ranking, other: Ranking, limit: number): Ranking {
  const byAccount = new Map([...one.items, ...other.items].map((line) => [line.account, line]));
  const items = sortedByKey(byAccount.values(), keyOf).slice(0, limit);
  const goesOn = byAccount.size > limit || one.next !== undefined || other.next !== undefined;
  const last = goesOn ? items.at(-1) : undefined;
  return { items, next: last && cursorOf(keyOf(last)), total: (one.total ?? 0) + (other.total ?? 0) };
}

@ApiTags('Clearing')
@Controller()
export class StandingsController {
  constructor(
    @Inject(CallersMarket) private readonly market: CallersMarket,
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(QueryBus) private readonly queries: QueryBus,
    @Inject(ReadLimiter) private readonly limiter: ReadLimiter,
  ) {}

  @Endpoint(
    '/v1/standings',
    'Accounts by their usable funds at this moment, the nearest to a call first',
    "Today's trades, losses and fees count. It lists those with margin to keep, a call, a debt or negative funds.",
  )
  async ranking(
    @Sender() caller: Caller,
    @Asked() asked: BrokerPageParameters,
  ): Promise<Encoded<Answer<'/v1/standings'>>> {
    const question = this.market.scoped(caller, standings, asked);
    let ranking: Ranking = { items: [] };
    await this.eachPart<Ranking>(caller, standings, question, (found) => {
      ranking = merged(ranking, found, asked.limit ?? DEFAULT_PAGE_SIZE);
    });
    return encoded(this.market.withOwnIds(caller, standings, Buffer.from(JSON.stringify(ranking))));
  }

  @Endpoint(
    '/v1/standings/brokers',
    'Brokers by their funds at this moment, the nearest to a call first',
    'Each is judged as a day end at the last trade prices would judge it (M9).',
  )
  async brokers(
    @Sender() caller: Caller,
    @Asked() { broker, ...paging }: BrokerPageParameters,
  ): Promise<Encoded<Answer<'/v1/standings/brokers'>>> {
    const [question, ranking] = [this.market.scoped(caller, brokerFunds, { broker }), new BrokerRanking()];
    await this.eachPart<Page<BrokerFunds>>(caller, brokerFunds, question, ({ items }) => ranking.add(items));
    return encoded(Buffer.from(toJson(ranking.page(paging))));
  }

  /** Every trade can change a ranking, so none is kept. Margin values a part at a time, and rounds go on in between. */
  private eachPart<Part>(
    caller: Caller,
    query: typeof standings | typeof brokerFunds,
    question: object,
    take: (part: Part) => void,
  ): Promise<void> {
    return this.limiter.run(caller, query.cost, async (meter) => {
      for (let [part, parts] = [0, 1]; part < parts; part++) {
        if (meter.spent > meter.budget) throw new OverBudget(meter.budget);
        const request = { query: query.name, question: { ...question, part }, now: this.sequencer.now };
        const { bytes, spent } = await this.queries.reply(query.handledBy, request);
        meter.charge(spent);
        const found = parsed(bytes) as Part & { parts: number };
        meter.timed(() => take(found));
        parts = found.parts;
        await setImmediate();
      }
    });
  }
}

import { Controller, Inject, Req } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import {
  type FoundBy,
  type Handled,
  MARGIN_LEVELS,
  type MarginLevel,
  type QueryDeclaration,
  type QuestionIn,
  readScenarios,
  RISK_QUERIES,
} from '@payapay/api';
import { parseJson } from '@payapay/input';
import {
  type BrokerId,
  type ClientId,
  type ContractId,
  type JalaliDate,
  known,
  type ProductId,
  type Rate,
} from '@payapay/kernel';
import { type Caller, LONGEST_HORIZON, type Wire } from '@payapay/messages';
import { textOf } from '@payapay/operations';
import { inputOf, rate } from '@payapay/schema';
import { type Encoded, encoded, Endpoint, schemaNamed, Sender } from '../access/endpoint';
import type { AdmittedRequest } from '../access/key.guard';
import { CallersMarket } from '../market/callers-market';
import {
  Asked,
  Choice,
  DateText,
  FirstDate,
  LastDate,
  Limit,
  NoParameters,
  OnlyBroker,
  PageParameters,
  Required,
  Text,
  Whole,
} from '../parameters';

type Queries = typeof RISK_QUERIES;
type Read<Name extends keyof Queries> = Promise<Encoded<Wire<FoundBy<Queries[Name]>>>>;

const Horizon = (): PropertyDecorator =>
  Whole("The rows that a move spans, if not the market's setting.", 1, LONGEST_HORIZON);

class StressParameters {
  @OnlyBroker() broker?: BrokerId;
  @Horizon() horizon?: number;
  @Text("The share that is added to size the fund, if not the market's setting.", inputOf(rate).read) buffer?: Rate;
}

class BacktestParameters {
  @Required() @Text("A product of futures. Its asset's history is used.") product!: ProductId;
  @Horizon() horizon?: number;
  @Choice('Which margin is held; initial unless given.', MARGIN_LEVELS) level?: MarginLevel;
}

class RecordParameters {
  @FirstDate() from?: JalaliDate;
  @LastDate() to?: JalaliDate;
  @OnlyBroker() broker?: BrokerId;
}

class LargeTradersParameters extends PageParameters {
  @DateText('At the end of this date, not now.') date?: JalaliDate;
  @Text('Only this contract.') symbol?: ContractId;
  @Text('Only this client.') client?: ClientId;
}

class ResultsParameters {
  @Whole('The last `seq` that has been read.', 0) after?: number;
  @Limit() limit?: number;
}

const EXAMPLE = [{ name: 'gold falls', assets: { GOLD: { price: '-0.2', volatility: '0.5' } } }];

@ApiTags('Risk')
@Controller()
export class RiskController {
  constructor(@Inject(CallersMarket) private readonly market: CallersMarket) {}

  @Endpoint(
    '/v1/risk/stress',
    "Who would lose in the market's own scenarios and histories, and the fund that is needed",
  )
  stress(@Sender() caller: Caller, @Asked() asked: StressParameters): Read<'stress'> {
    return this.ask(caller, 'stress', asked);
  }

  @Endpoint('/v1/risk/what-if', 'Who would lose in the scenarios that are sent', 'Nothing changes.')
  @ApiBody({ schema: schemaNamed('Scenarios'), examples: { fall: { value: EXAMPLE } } })
  async whatIf(@Req() { caller, body }: AdmittedRequest, @Asked() asked: StressParameters): Read<'stress'> {
    // A long list takes this thread's time to read, so the key is charged for that too.
    const scenarios = await this.market.lookUp(caller, () =>
      readScenarios(parseJson(textOf(body as Buffer | undefined))),
    );
    return this.ask(caller, 'stress', { ...asked, scenarios });
  }

  @Endpoint('/v1/risk/scenarios', 'The scenarios, histories and settings that the market keeps')
  scenarios(@Sender() caller: Caller, @Asked() _none: NoParameters): Read<'scenarios'> {
    return this.ask(caller, 'scenarios', {});
  }

  @Endpoint('/v1/risk/results', "Each day end's stress result, the oldest first: the messages of the risk topic")
  results(@Sender() caller: Caller, @Asked() asked: ResultsParameters): Read<'results'> {
    return this.ask(caller, 'results', asked);
  }

  @Endpoint('/v1/risk/backtest', "How often a future's margin would not have covered its asset's past moves")
  backtest(@Sender() caller: Caller, @Asked() asked: BacktestParameters): Read<'backtest'> {
    return this.ask(caller, 'backtest', asked);
  }

  @Endpoint('/v1/risk/concentration', 'The largest clients and brokers: now, or at their largest in a period')
  concentration(@Sender() caller: Caller, @Asked() asked: RecordParameters): Read<'concentration'> {
    return this.ask(caller, 'concentration', asked);
  }

  @Endpoint('/v1/risk/large-traders', "Each client's positions at all of its brokers, the nearest to a limit first")
  largeTraders(@Sender() caller: Caller, @Asked() asked: LargeTradersParameters): Read<'largeTraders'> {
    return this.ask(caller, 'largeTraders', asked);
  }

  @Endpoint('/v1/risk/disclosure', "The margin's coverage, and the figures that a clearing house discloses")
  disclosure(@Sender() caller: Caller, @Asked() asked: RecordParameters): Read<'disclosure'> {
    return this.ask(caller, 'disclosure', asked);
  }

  /** An answer can be large, so it is passed on unread. */
  private ask<Name extends keyof Queries>(caller: Caller, name: Name, question: QuestionIn<Queries[Name]>): Read<Name> {
    const query: QueryDeclaration & Handled<'risk'> = RISK_QUERIES[name];
    return this.market.read(caller, query, question, (bytes) => encoded(known(bytes, 'the answer')));
  }
}

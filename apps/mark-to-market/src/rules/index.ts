import { decideBy, evolveBy } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Answers, Rules } from '@payapay/runtime';
import { correctSettlementPrice } from './corrected-prices';
import { valuationFolds } from './evolve';
import { callIntraday, liveFigures, publishLivePrices } from './live-prices';
import { publicationFolds, publishPrices, revisePublished } from './published-prices';
import { fixPrices, setSettlementPrice } from './settlement-prices';
import { initialState, type MarkToMarketState } from './state';
import { mark, markOnOldTerms } from './variation';

export type { MarkToMarketState } from './state';

const answers: Answers<MarkToMarketState, 'mark-to-market'> = { liveFigures };

/** Settlement prices (P1 to P4, O5), live prices (M11) and variation (V1). */
export const markToMarketRules = {
  name: 'mark-to-market',
  version: 5,
  unshared: ['holdings', 'prints'],
  initial: initialState,
  evolve: evolveBy<MarkToMarketState>(referenceFolds, valuationFolds, publicationFolds),
  decide: decideBy<MarkToMarketState, 'mark-to-market'>({
    *SetSettlementPrice(state, command, now) {
      const outcome = setSettlementPrice(state, command, now);
      yield outcome;
      if (outcome.type !== 'Refused') yield* revisePublished(state);
    },
    CorrectSettlementPrice: correctSettlementPrice,
    CallIntraday: callIntraday,
    ContractAdjusted: markOnOldTerms,
    *Survey(state) {
      yield* publishLivePrices(state);
      yield* revisePublished(state);
    },
    PublishPrices: publishPrices,
    *FixPrices(state) {
      yield* revisePublished(state);
      yield* fixPrices(state);
    },
    Mark: mark,
  }),
  answers,
} satisfies Rules<MarkToMarketState>;

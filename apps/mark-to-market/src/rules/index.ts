import { decideBy, evolveBy } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Answers, Rules } from '@payapay/runtime';
import { correctSettlementPrice } from './corrected-prices';
import { valuationFolds } from './evolve';
import { callIntraday, liveFigures, publishLivePrices } from './live-prices';
import { fixPrices, setSettlementPrice } from './settlement-prices';
import { initialState, type MarkToMarketState } from './state';
import { mark, markOnOldTerms } from './variation';

export type { MarkToMarketState } from './state';

const answers: Answers<MarkToMarketState, 'mark-to-market'> = { liveFigures };

/** Settlement prices (P1 to P3, O5), live prices (M11) and variation (V1). */
export const markToMarketRules = {
  name: 'mark-to-market',
  version: 4,
  initial: initialState,
  evolve: evolveBy<MarkToMarketState>(referenceFolds, valuationFolds),
  decide: decideBy<MarkToMarketState, 'mark-to-market'>({
    SetSettlementPrice: setSettlementPrice,
    CorrectSettlementPrice: correctSettlementPrice,
    CallIntraday: callIntraday,
    ContractAdjusted: markOnOldTerms,
    Survey: publishLivePrices,
    FixPrices: fixPrices,
    Mark: mark,
  }),
  answers,
} satisfies Rules<MarkToMarketState>;

import { positive, type Rials, sortedById, sumOf } from '@payapay/kernel';
import type { Decision } from '@payapay/messages';
import type { MarginState } from '../state';
import { brokersById } from '../state/accounts';
import type { Default, RepaidLayer } from '../state/guarantee';
import { sharesOf } from './shares';

/** The last to pay is the first to be repaid. */
const REPAID_LAYERS: readonly RepaidLayer[] = ['exchange', 'assessment', 'fund', 'capital'];

/** What others bore for a defaulter, and it has yet to repay. */
export const stillOwed = ({ owed }: Default): Rials =>
  sumOf(REPAID_LAYERS, (layer) => sumOf(owed[layer].values(), (amount) => amount));

/**
 * Once a default is closed, the defaulter's positive cash collateral repays what the waterfall took, pro rata to what
 * each payer of a layer is still owed (F7). With 2,500 owed to the exchange and assessments of 2,000 and 1,000, cash of
 * 3,100 repays 2,500, then 400 and 200.
 */
export function* repayLosses(state: MarginState): Decision {
  for (const broker of brokersById(state)) {
    if (!broker.default || broker.default.open) continue;
    for (const layer of REPAID_LAYERS) {
      const payers = sortedById(broker.default.owed[layer], ([payer]) => payer ?? '');
      for (const share of sharesOf(broker.id, layer, positive(broker.collateral), payers)) {
        yield { type: 'LossRepaid', ...share };
      }
    }
  }
}

import { addTo, type BrokerId, known, positive, type Rials, sortedById, sumOf, timesDown } from '@payapay/kernel';
import {
  type Decision,
  type DeclaredText,
  type Event,
  type Folds,
  type Layer,
  LAYERS,
  marginTexts,
  refused,
} from '@payapay/messages';
import { alert } from '../collateral/alerts';
import { countOf } from '../collateral/cover';
import type { MarginState } from '../state';
import { type Account, type Broker, brokerOf } from '../state/accounts';
import { holdsPosition } from '../state/positions';
import { survivorsOf } from './contributions';
import { type LossShare, type Payer, sharesOf } from './shares';

/** Whether an account may yet add to its broker's loss. Any trade leaves `charges` until the day end, even one without fees. */
export const isUnsettled = (account: Account): boolean =>
  holdsPosition(account) || account.balance < 0n || account.charges !== undefined;

function whyUnsettled(account: Account): DeclaredText {
  const { id, balance } = account;
  if (holdsPosition(account)) return marginTexts.lossAwaitsPosition({ account: id });
  if (balance < 0n) return marginTexts.lossAwaitsDeficit({ account: id, deficit: -balance });
  return marginTexts.lossAwaitsTrades({ account: id });
}

/** A default closes only once its loss is known, and the defaulter's own pledges have gone towards it (F6). */
function obstacle(state: MarginState, broker: Broker, loss: Rials): DeclaredText | undefined {
  if (!broker.default) return marginTexts.notInDefault({ broker: broker.id });
  if (!broker.default.open && loss === 0n) return marginTexts.defaultAlreadyClosed({ broker: broker.id });
  for (const account of broker.accounts) if (isUnsettled(account)) return whyUnsettled(account);
  if (loss === 0n) return undefined;
  const pledge = sortedById(broker.pledges.values(), ({ id }) => id).find((each) => countOf(state, each) > 0n);
  return pledge && marginTexts.lossAwaitsPledge({ pledge: pledge.id, counts: countOf(state, pledge), loss });
}

/** The most that each payer of each layer can be asked for. A reversal can leave a contribution or the capital below 0. */
export function payersOf(
  state: MarginState,
  defaulter: Broker,
  loss: Rials,
  survivors = survivorsOf(state),
): Record<Layer, Payer[]> {
  const fund = survivors.map(({ id, contribution }): Payer => [id, positive(contribution)]);
  return {
    contribution: [[defaulter.id, positive(defaulter.contribution)]],
    capital: [[undefined, positive(state.ledgers.capital)]],
    fund,
    assessment: fund.map(([id, contribution]) => [id, timesDown(contribution, state.guarantee.assessments)]),
    exchange: [[undefined, loss]],
  };
}

/** Who pays what of a loss, layer by layer. */
export function* lossShares(defaulter: BrokerId, loss: Rials, payers: Record<Layer, Payer[]>): Generator<LossShare> {
  let left = loss;
  for (const layer of LAYERS) {
    const shares = sharesOf(defaulter, layer, left, payers[layer]);
    left -= sumOf(shares, ({ amount }) => amount);
    yield* shares;
  }
}

/**
 * The loss is the defaulter's negative cash collateral. Each layer bears what those before it could not, and no client's
 * money is touched (F6; EMIR 45). Of 10,000, with a contribution of 1,000, capital of 500, and 3,000 from others in the
 * fund who can be assessed as much again, the exchange is left with 2,500.
 */
export function* closeDefault(state: MarginState, command: Event<'CloseDefault'>): Decision {
  const broker = brokerOf(state, command.broker);
  const loss = positive(-broker.collateral);
  const why = obstacle(state, broker, loss);
  if (why) {
    yield refused('notAllowed', 'F6', why);
    return;
  }

  const payers = payersOf(state, broker, loss);
  yield { type: 'DefaultClosed', broker: broker.id, loss };
  for (const share of lossShares(broker.id, loss, payers)) {
    yield { type: 'LossShared', ...share };
    if (share.layer !== 'exchange') continue;
    yield alert('exchangeLoss', marginTexts.exchangeLoss({ amount: share.amount, loss, broker: broker.id }), broker.id);
  }
}

function addOwed(state: MarginState, { defaulter, layer, broker }: LossShare, amount: Rials): void {
  if (layer === 'contribution') return;
  addTo(known(brokerOf(state, defaulter).default, `the default of ${defaulter}`).owed[layer], broker, amount);
}

export const waterfallFolds: Folds<MarginState> = {
  DefaultClosed(state, { broker }) {
    known(brokerOf(state, broker).default, `the default of ${broker}`).open = false;
  },
  LossShared: (state, share) => addOwed(state, share, share.amount),
  LossRepaid: (state, share) => addOwed(state, share, -share.amount),
};

import { addTo, type BrokerId, ensure, known, positive, type Rials, sortedById, sumOf } from '@payapay/kernel';
import type { Event, Folds, Layer } from '@payapay/messages';
import { ruleOf } from './articles';
import { type BrokerRecord, type Brokers, recordOf, type Waterfall } from './brokers';
import { given, type Node, recorded, step, withheld, worked, ZERO } from './nodes';
import { proRata } from './pro-rata';

type Share = Event<'LossShared' | 'LossRepaid'>;

/** Each payer's weight in a layer, by broker. The house is the payer ''. */
type Weights = (payer: BrokerId) => Node;

/** What a loss or a recovery has left after the layers so far. */
function leftOf({ total, layers }: Waterfall): Node {
  const earlier = [...layers.values()].map(({ amount }) => amount);
  return earlier.length === 0 ? total : worked('loss.left', 'difference', [total, step('sum', ...earlier)]);
}

/**
 * Works out one row of losses.csv, and enters it for the defaulter and for the payer. A layer takes the smaller of what
 * is left and its payers' weights together, and shares that pro rata to them: of a loss of 9,000, after a contribution of
 * 1,000 and capital of 500, a fund of 2,000 and 1,000 bears all its 3,000.
 */
function enterShare(
  state: Brokers,
  event: Share,
  waterfall: Waterfall,
  payers: () => BrokerId[],
  weightOf: Weights,
): void {
  const { defaulter, layer, broker, amount, layerAmount } = event;
  const isLoss = event.type === 'LossShared';
  const [kind, sign] = isLoss ? (['loss', 1n] as const) : (['recovery', -1n] as const);
  const details = { about: { defaulter }, source: state.source, rule: ruleOf(isLoss ? 'F6' : 'F7') };

  let entry: Node | undefined;
  let worksOut = waterfall.layers.get(layer);
  if (!worksOut) {
    const weights = withheld(worked(isLoss ? 'loss.limit' : 'recovery.owed', 'sum', payers().map(weightOf)));
    const left = leftOf(waterfall);
    const parts = isLoss && layer === 'exchange' ? [left] : [left, weights];
    const whole = recorded(`${kind}.${layer}`, layerAmount, parts.length > 1 ? 'smaller' : 'sum', parts, details);
    worksOut = { amount: whole, weights, shares: [] };
    waterfall.layers.set(layer, worksOut);
    // The defaulter is shown how the layer's amount follows, and not who paid what.
    const paid = recorded(`${kind}.${layer}`, layerAmount, 'sum', worksOut.shares, {
      ...details,
      forBrokers: { node: whole },
    });
    entry = isLoss ? paid : worked('balance.paid', 'negative', [paid]);
  }
  const { cash, loss } = recordOf(state, defaulter);
  for (const book of [cash, loss]) book.enter(sign * amount, entry);

  const isShared = layer === 'fund' || layer === 'assessment';
  const parts = isShared
    ? proRata(amount, worksOut.amount, weightOf(broker ?? ''), worksOut.weights)
    : [worksOut.amount];
  const share = recorded(broker === undefined ? `${kind}.houseShare` : `${kind}.share`, amount, 'sum', parts, {
    ...details,
    about: { defaulter, layer, ...(broker === undefined ? {} : { broker }) },
  });
  worksOut.shares.push(share);

  if (layer === 'capital') state.capital -= sign * amount;
  if (broker === undefined) return;
  const payer = recordOf(state, broker);
  const book = layer === 'assessment' ? payer.cash : payer.contribution;
  book.enter(-sign * amount, isLoss ? worked('balance.paid', 'negative', [share]) : share);
}

function closeDefault(state: Brokers, { broker, loss }: Event<'DefaultClosed'>): void {
  const record = recordOf(state, broker);
  const details = { about: { defaulter: broker }, source: state.source, rule: ruleOf('F6') };
  const total = recorded('loss.total', loss, 'larger', [step('negative', record.cash.node()), ZERO], details);
  const brokers = sortedById(state.brokers.values(), (each) => each.broker);
  record.closing = {
    total: withheld(total, broker),
    layers: new Map(),
    contributions: new Map(brokers.map((each) => [each.broker, positive(each.contribution.total)])),
    capital: positive(state.capital),
  };
}

const owedBy = ({ owes }: BrokerRecord, layer: Layer): Map<BrokerId, Rials> =>
  ensure(owes, layer, () => new Map<BrokerId, Rials>());

/** The waterfall (F6). A broker's cap in an assessment is a multiple of its contribution before the command. */
function shareLoss(state: Brokers, event: Event<'LossShared'>): void {
  const { defaulter, layer, broker = '', amount } = event;
  const record = recordOf(state, defaulter);
  const closing = known(record.closing, `the loss of ${defaulter}`);
  const payers = (): BrokerId[] =>
    layer === 'fund' || layer === 'assessment'
      ? [...closing.contributions.keys()].filter((id) => !recordOf(state, id).inDefault)
      : [broker];
  enterShare(state, event, closing, payers, (payer) => {
    if (payer === '') return given('loss.capitalHeld', closing.capital);
    const about = { broker: payer };
    const held = given('loss.contributionHeld', closing.contributions.get(payer) ?? 0n, { about });
    if (layer !== 'assessment') return held;
    return worked('loss.cap', 'down', [step('product', state.guarantee.assessments, held)], { about });
  });
  if (layer !== 'contribution') addTo(owedBy(record, layer), broker, amount);
}

/** A day's recovery (F7) is the defaulter's cash collateral, up to all that it owes. */
function recoveryOf(state: Brokers, { broker, cash, owes }: BrokerRecord): Waterfall {
  const owed = sumOf(owes.values(), (payers) => sumOf(payers.values(), (amount) => amount));
  const details = { about: { defaulter: broker }, source: state.source, rule: ruleOf('F7') };
  const total = worked('recovery.total', 'smaller', [cash.node(), given('recovery.owedInAll', owed)], details);
  return { total: withheld(total, broker), layers: new Map() };
}

function repayLoss(state: Brokers, event: Event<'LossRepaid'>): void {
  const record = recordOf(state, event.defaulter);
  const owed = owedBy(record, event.layer);
  record.recovery ??= recoveryOf(state, record);
  enterShare(
    state,
    event,
    record.recovery,
    () => [...owed.keys()],
    (broker) =>
      broker === ''
        ? given('recovery.owedToHouse', owed.get(broker) ?? 0n)
        : given('recovery.owedTo', owed.get(broker) ?? 0n, { about: { broker } }),
  );
  addTo(owed, event.broker ?? '', -event.amount);
}

export const lossFolds: Folds<Brokers> = {
  DefaultClosed: closeDefault,
  LossShared: shareLoss,
  LossRepaid: repayLoss,
  DayEnded: ({ brokers }) => brokers.forEach((record) => (record.recovery = undefined)),
};

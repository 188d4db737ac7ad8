import { sortedById } from '@payapay/kernel';
import type { Answers } from '@payapay/runtime';
import { shareOf } from './accounts/add-on';
import type { MarginState } from './state';

/** What `SetAdditionalMargin`, `SetBrokerMargin` and `DefineCollateral` have set. */
export const marginSettings: Answers<MarginState, 'margin'>['marginSettings'] = (state, question) => {
  const broker = question.broker === undefined ? undefined : state.brokers.get(question.broker);
  const addOn = broker && (shareOf(state.reference, broker) ?? '0');
  const announced = broker?.comingAddOns.at(-1)?.share;
  const kinds = sortedById(state.kinds.values(), ({ id }) => id);
  return {
    additional: question.symbol === undefined ? undefined : state.figures.get(question.symbol)?.additional,
    addOn,
    announcedAddOn: announced === addOn ? undefined : announced,
    collateralKinds: kinds.map(({ id, haircut, asset }) => ({ kind: id, haircut, asset })),
  };
};

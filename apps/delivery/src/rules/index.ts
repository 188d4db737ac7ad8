import type { ContractId } from '@payapay/kernel';
import { type Decision, decideBy, evolveBy, type MeansPurpose } from '@payapay/messages';
import { type Contract, contractOf, referenceFolds } from '@payapay/reference';
import type { Rules } from '@payapay/runtime';
import { blockUnits, deliver, expire, settleFuture } from './futures/deliver';
import { futureFolds } from './futures/folds';
import { closeNotices, countGuaranteed, giveNotice } from './futures/notices';
import { fileOffClearing } from './futures/off-clearing';
import { requestRollOver } from './futures/roll-over';
import { goodsFolds } from './goods/folds';
import { recordReceipt } from './goods/receipts';
import { describeSeller, disputeQuality } from './goods/statements';
import { lotFolds } from './lots/folds';
import { meansFolds } from './settlement/means';
import { settleAtDeadline } from './options/deadline';
import { assignTested, exercise, settleExercise } from './options/exercise';
import { awaitedFolds, optionFolds } from './options/folds';
import { requestExercise } from './options/requests';
import { initialState, type DeliveryState } from './state';
import { deliveryAnswers } from './views';

type Step = (state: DeliveryState, contract: Contract) => Decision;

/** Where each decision goes on once margin has answered. */
const WITH_MEANS: Record<MeansPurpose, Step> = {
  guarantee: countGuaranteed,
  blocking: blockUnits,
  delivery: settleFuture,
  holders: assignTested,
  writers: settleExercise,
};

const onContract =
  (step: Step) =>
  (state: DeliveryState, { symbol }: { symbol: ContractId }): Decision =>
    step(state, contractOf(state.reference, symbol));

export const deliveryRules: Rules<DeliveryState> = {
  name: 'delivery',
  version: 3,
  unshared: ['positions'],
  initial: initialState,
  evolve: evolveBy<DeliveryState>(
    referenceFolds,
    awaitedFolds,
    lotFolds,
    meansFolds,
    futureFolds,
    optionFolds,
    goodsFolds,
  ),
  decide: decideBy<DeliveryState, 'delivery'>({
    GiveDeliveryNotice: giveNotice,
    ExerciseOption: requestExercise,
    RecordWarehouseReceipt: recordReceipt,
    FileOffClearing: fileOffClearing,
    RequestRollOver: requestRollOver,
    DescribeSeller: describeSeller,
    DisputeQuality: disputeQuality,
    CloseNotices: onContract(closeNotices),
    Expire: onContract(expire),
    Deliver: onContract(deliver),
    Exercise: onContract(exercise),
    SettleExercise: settleAtDeadline,
    MeansStated: (state, { symbol, purpose }) => WITH_MEANS[purpose](state, contractOf(state.reference, symbol)),
  }),
  answers: deliveryAnswers,
};

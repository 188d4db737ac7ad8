import { compareIds, type Moment } from '@payapay/kernel';
import type { Step, StepType } from '@payapay/messages';
import type { Due, Slot } from './state';

/** G2 and G3: the order of steps that are due together. */
const RANKS: Record<StepType, number> = {
  DayBegan: 0,
  ChangeTerms: 0,
  LoadOpening: 0,
  JudgeOpening: 0,
  OpeningLoaded: 0,
  ApplyAction: 1,
  MovePhases: 2,
  CloseOut: 3,
  PickForCompensatory: 3,
  CloseOutIntraday: 4,
  CloseNotices: 5,
  Deliver: 6,
  SettleExercise: 6,
  CollateralDeadline: 7,
  PublishPrices: 7,
  Survey: 8,
  FixPrices: 9,
  Mark: 10,
  PostCharges: 11,
  ListMaturities: 12,
  Exercise: 13,
  Expire: 14,
  ListStrikes: 15,
  PrepareTomorrow: 16,
  Judge: 17,
  DayEnded: 18,
};

export const STEP_TYPES = Object.keys(RANKS) as StepType[];

/** Steps of one kind go by symbol or product, and actions in the order announced. */
function nameOf(step: Step): string {
  if ('symbol' in step) return step.symbol;
  if ('product' in step) return `${step.product}\0${step.type}`;
  if ('series' in step) return step.series;
  return 'action' in step ? String(step.action).padStart(16, '0') : '';
}

export const due = <Of extends Step>(at: Moment, step: Of): Due<Of> => ({
  at,
  rank: RANKS[step.type],
  name: nameOf(step),
  step,
});

/** Later than every step that is due at this moment. */
export const afterAllAt = (at: Moment): Slot => ({ at, rank: STEP_TYPES.length, name: '' });

/** Earlier than every step that is due at this moment. */
export const beforeAllAt = (at: Moment): Slot => ({ at, rank: -1, name: '' });

/** Later than every step that is due at this moment, but for those of a day end. */
export const beforeDayEndAt = (at: Moment): Slot => ({ at, rank: RANKS.Survey, name: '' });

export const compareSlots = (a: Slot, b: Slot): number => a.at - b.at || a.rank - b.rank || compareIds(a.name, b.name);

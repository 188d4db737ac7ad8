import { type AccountId, type BrokerId, foldId, known } from '@payapay/kernel';
import type { Folds, OpeningPart, Step } from '@payapay/messages';
import { spelling } from './directory';
import { due } from './slots';
import type { Due, GatewayState } from './state';
import { clientOf, type Staged } from './opening-staged';

/** A part with every id as it was first given, and each account with its client's kind (G6). */
function spelled({ directory }: GatewayState, staged: Staged, part: OpeningPart): OpeningPart {
  const brokerOf = (id: BrokerId): BrokerId => spelling(directory.brokers, id) ?? id;
  const withAccount = <Row extends { account: AccountId }>(row: Row): Row => ({
    ...row,
    account: known(spelling(staged.accounts, row.account), "a staged row's account"),
  });
  return {
    ...part,
    brokers: part.brokers?.map((row) => ({ ...row, broker: brokerOf(row.broker) })),
    accounts: part.accounts?.map((row) => ({
      ...row,
      broker: brokerOf(row.broker),
      ...staged.clients.get(foldId(clientOf(row))),
    })),
    units: part.units?.map(withAccount),
    lots: part.lots?.map(withAccount),
  };
}

/** Each part is loaded, then each part's accounts are judged, and last the brokers, on their accounts' figures. */
function stepAt(state: GatewayState, staged: Staged, place: number): Step {
  const { load, parts, accountParts } = staged;
  const part = parts[place];
  if (part) return { type: 'LoadOpening', load, part: place + 1, ...spelled(state, staged, part) };
  const judged = parts[accountParts[place - parts.length] ?? parts.length]?.accounts;
  if (judged) return { type: 'JudgeOpening', load, accounts: judged.map(({ account }) => account) };
  return { type: 'OpeningLoaded', load };
}

/** The next step of a committed opening state. The log shows which were done, so a crash resumes the load. */
export function nextOpeningStep(state: GatewayState): Due<Step> | undefined {
  const { staged } = state.opening;
  return staged?.committed && due(staged.committed.at, stepAt(state, staged, staged.committed.steps));
}

function countStep({ opening }: GatewayState): void {
  known(opening.staged?.committed, 'the opening state that is being loaded').steps += 1;
}

export const openingStepFolds: Folds<GatewayState> = {
  OpeningCommitted({ opening }, _, now) {
    known(opening.staged, 'the opening state that is committed').committed = { at: now, steps: 0 };
  },
  LoadOpening(state, { accounts = [] }) {
    countStep(state);
    for (const { account } of accounts) state.directory.operatorsIds.add(foldId(account));
  },
  JudgeOpening: countStep,
  OpeningLoaded: ({ opening }) => (opening.staged = undefined),
};

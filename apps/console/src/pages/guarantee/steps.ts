import type { StepName } from '../../words/guarantee';
import type { Collateral, Progress } from './reads';

export interface StepState {
  name: StepName;
  done: boolean;
  /** Whether the market would now take its commands. */
  open: boolean;
  /** How much of it is left. */
  figure?: number | bigint;
}

/**
 * Where a default stands, by the order of the runbook. It is worked out from the market alone, so a step opens again
 * if, say, a day end frees another account to move.
 */
export function stepsOf(broker: Collateral, progress: Omit<Progress, 'items'>): StepState[] {
  const { portable, holding, unsettled, unexamined } = progress;
  const cash = BigInt(broker.cash);
  const [loss, owed, lacks] = [cash < 0n ? -cash : 0n, BigInt(broker.default?.owed ?? 0), BigInt(progress.fundLacks)];
  const pledges = loss > 0n ? broker.pledges.filter(({ counts }) => counts !== '0').length : 0;
  const declared = broker.default !== undefined;
  const closed = broker.default?.status === 'closed' && loss === 0n;
  const counted = declared && unexamined === 0;
  const settled = closed || (declared && unsettled === 0);
  return [
    { name: 'declare', done: declared, open: true },
    { name: 'port', done: counted && portable === 0, open: declared, figure: portable },
    { name: 'empty', done: closed || (counted && holding === 0), open: declared, figure: holding },
    { name: 'settle', done: closed || (counted && settled), open: declared, figure: unsettled },
    { name: 'realise', done: settled && pledges === 0, open: declared && pledges > 0, figure: pledges },
    { name: 'close', done: closed, open: settled && pledges === 0, figure: loss },
    { name: 'refill', done: closed && lacks === 0n, open: closed, figure: lacks },
    { name: 'recover', done: closed && owed === 0n, open: closed, figure: owed },
    { name: 'reinstate', done: false, open: closed && owed === 0n },
  ];
}

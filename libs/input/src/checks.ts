import type { ActionTerms, CommandFields, HaltTarget } from '@payapay/messages';
import { insist } from './field';

export function checkTarget({ symbol, asset, market }: HaltTarget): void {
  const named = symbol !== undefined || asset !== undefined;
  insist(named || market === true, 'symbol', 'is missing: name a symbol or an asset, or give "market": true');
  insist(!named || !market, 'market', 'cannot be given with a symbol or an asset');
  insist(symbol === undefined || asset === undefined, 'asset', 'cannot be given with a symbol');
}

export function checkAction(action: ActionTerms): void {
  const isDividend = action.dividend !== undefined;
  const isIncrease = action.closePrice !== undefined || action.theoreticalPrice !== undefined;
  insist(isDividend || isIncrease, 'dividend', 'is missing: give it, or closePrice and theoreticalPrice');
  for (const price of ['closePrice', 'theoreticalPrice'] as const) {
    if (isDividend) insist(action[price] === undefined, price, 'cannot be given with a dividend');
    else insist(action[price] !== undefined, price, 'is missing: a capital increase needs both prices');
  }
}

export function checkKey({ role, broker }: CommandFields['IssueKey']): void {
  if (role === 'broker') insist(broker !== undefined, 'broker', "is missing: a broker's key names its broker");
  else insist(broker === undefined, 'broker', `cannot be given for an ${role}'s key`);
}

export function checkLifting({ measure, product }: CommandFields['LiftMeasure']): void {
  if (measure === 'LimitWithdrawals') insist(product === undefined, 'product', `cannot be given for ${measure}`);
  else insist(product !== undefined, 'product', `is missing: ${measure} holds for one product`);
}

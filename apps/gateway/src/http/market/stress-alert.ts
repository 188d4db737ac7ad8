import { RISK_QUERIES } from '@payapay/api';
import { SECOND } from '@payapay/kernel';
import { type Caller, gatewayTexts } from '@payapay/messages';
import { Problem, within } from '@payapay/operations';
import type { Answer } from '@payapay/routes';
import type { CallersMarket } from './callers-market';

type StandingAlert = NonNullable<Answer<'/v1/alerts'>['standing']>[number];

const PATIENCE = SECOND;

const late = (): Problem => new Problem('unavailable', 'The risk service is slow to answer');

/**
 * The alert that stands while the last day end's `cover2` exceeds the capital and the fund (X3). The risk service never
 * writes the log, so it is asked. It may be down or absent, and that must not keep the other alerts from the operator.
 */
export async function stressAlert(market: CallersMarket, caller: Caller): Promise<StandingAlert | undefined> {
  const latest = await within(PATIENCE, market.ask(caller, RISK_QUERIES.latest, {}), late).catch(() => undefined);
  if (!latest?.result?.exceeded) return undefined;
  const { at, date, cover2, capital, fund, fundNeeded } = latest.result;
  const message = gatewayTexts.stressExceeded({
    date,
    cover2: BigInt(cover2),
    capital: BigInt(capital),
    fund: BigInt(fund),
    fundNeeded: BigInt(fundNeeded),
  });
  return { kind: 'stressExceeded', at, message };
}

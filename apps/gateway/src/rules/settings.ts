import {
  type Caller,
  type Command,
  type Event,
  type Folds,
  gatewayTexts,
  refused,
  type Refused,
} from '@payapay/messages';
import { holdsKey } from './keys';
import type { GatewayState } from './state';

const hasSecondOperator = ({ keys }: GatewayState, { name }: Caller): boolean =>
  [...keys.values()].some((key) => key.role === 'operator' && !key.revoked && key.name !== name);

export function configureMarket(state: GatewayState, command: Command<'ConfigureMarket'>, caller: Caller): Event[] {
  const { requireClient, requireRiskStatement, fourEyes, approvalAbove } = { ...state.settings, ...command };
  if (command.fourEyes && holdsKey(state, caller) && !hasSecondOperator(state, caller)) {
    return [refused('notAllowed', 'G4', gatewayTexts.needsSecondKey())];
  }
  return [{ type: 'MarketConfigured', requireClient, requireRiskStatement, fourEyes, approvalAbove }];
}

/** A market may insist that a client is identified, and has signed the risk statement, before it trades. */
export function openingRefusal(
  { settings }: GatewayState,
  command: Pick<Command<'OpenAccount'>, 'client' | 'riskStatement'>,
): Refused | undefined {
  const needs = (field: string): Refused => refused('notAllowed', 'G6', gatewayTexts.accountNeedsField({ field }));
  if (settings.requireClient && command.client === undefined) return needs('client');
  return settings.requireRiskStatement && command.riskStatement === undefined ? needs('riskStatement') : undefined;
}

export const settingFolds: Folds<GatewayState> = {
  MarketConfigured: (state, { type, ...settings }) => (state.settings = settings),
};

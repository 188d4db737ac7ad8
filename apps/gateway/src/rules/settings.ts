import { addDays, type Moment } from '@payapay/kernel';
import {
  type Caller,
  type Command,
  type Event,
  type Folds,
  gatewayTexts,
  MARKET_SETTINGS,
  type MarketSettings,
  refused,
  type Refused,
} from '@payapay/messages';
import { type Reference, startedProduct } from '@payapay/reference';
import { holdsKey } from './keys';
import type { GatewayState } from './state';

const SETTING_NAMES = Object.keys(MARKET_SETTINGS) as (keyof MarketSettings)[];

const hasSecondOperator = ({ keys }: GatewayState, { name }: Caller): boolean =>
  [...keys.values()].some((key) => key.role === 'operator' && !key.revoked && key.name !== name);

/** A day keeps its day end's time once a session has started, as deadlines rest on it (G3). */
function dayEndTime(reference: Reference, dayEndMinutes: number, now: Moment): Event {
  const { today, lastDayEnd } = reference;
  const hasBegun = lastDayEnd === today || startedProduct(reference, now) !== undefined;
  return { type: 'DayEndTimeSet', from: hasBegun ? addDays(today, 1) : today, dayEndMinutes };
}

export function configureMarket(
  state: GatewayState,
  command: Command<'ConfigureMarket'>,
  caller: Caller,
  now: Moment,
): Event[] {
  if (command.fourEyes && holdsKey(state, caller) && !hasSecondOperator(state, caller)) {
    return [refused('notAllowed', 'G4', gatewayTexts.needsSecondKey())];
  }
  const settings = SETTING_NAMES.map((name) => [name, command[name] ?? state.settings[name]] as const);
  const configured: Event = { type: 'MarketConfigured', ...Object.fromEntries(settings) };
  const { dayEndMinutes } = command;
  return dayEndMinutes === undefined ? [configured] : [configured, dayEndTime(state.reference, dayEndMinutes, now)];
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

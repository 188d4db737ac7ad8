import type { Moment } from '@payapay/kernel';
import type { Command, CommandType, Decider, Event, RequestType, Step } from '@payapay/messages';
import { recordAssetPrice } from './asset-prices';
import { releaseClock } from './clock';
import { declareHoliday } from './holidays';
import { issueKey, revokeKey } from './keys';
import { defineProduct, listContract } from './listings';
import { measureDecisions } from './measures';
import type { GatewayState } from './state';
import { listOptions, listStrikes } from './strikes';

/** `wallClock` differs from the stamp, `now`, only while the clock is held. */
type Decide<Type extends CommandType> = (
  state: GatewayState,
  command: Command<Type>,
  now: Moment,
  wallClock: Moment,
) => Event[];

/** Every command that no other service answers. */
const DECISIONS: { [Type in Exclude<CommandType, RequestType<Decider>>]: Decide<Type> } = {
  AdvanceClock: () => [],
  ReleaseClock: (state, _command, _now, wallClock) => releaseClock(state, wallClock),
  IssueKey: issueKey,
  RevokeKey: revokeKey,
  DeclareHoliday: declareHoliday,
  DefineProduct: defineProduct,
  ListContract: listContract,
  ListOptions: listOptions,
  RecordAssetPrice: recordAssetPrice,
  ...measureDecisions,
};

const decisions = new Map(Object.entries(DECISIONS) as [CommandType, Decide<CommandType>][]);
const NOTHING: readonly Event[] = [];

/** What the gateway itself makes of a command. A refusal comes alone. */
export const ownResults = (state: GatewayState, command: Command, now: Moment, wallClock: Moment): readonly Event[] =>
  decisions.get(command.type)?.(state, command, now, wallClock) ?? NOTHING;

/** What the gateway itself makes of a step. */
export const ownResultsOfStep = (state: GatewayState, step: Step): readonly Event[] =>
  step.type === 'ListStrikes' ? listStrikes(state, step.series) : NOTHING;

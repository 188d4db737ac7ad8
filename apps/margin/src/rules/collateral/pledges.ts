import { addDays, dateOf, type JalaliDate, known, type Moment, type PledgeId, sortedById } from '@payapay/kernel';
import {
  type Decision,
  type DeclaredText,
  type Event,
  foldEach,
  type Folds,
  marginTexts,
  refused,
  type Refused,
} from '@payapay/messages';
import { nextDayEnd, nextSessions } from '@payapay/reference';
import type { MarginState } from '../state';
import { brokerOf, brokersById } from '../state/accounts';
import type { Pledge } from '../state/guarantee';
import { alert } from './alerts';
import { meetCollateralCall } from './calls';
import { countOf, coverRefusal } from './cover';

/** How many days before a pledge expires the operator is warned, at the least. */
const WARNING_DAYS = 10;

const notAllowed = (message: DeclaredText): Refused => refused('notAllowed', 'S2', message);

/** A kind that is sent again gets a new haircut, but keeps its asset or its lack of one (S2). */
export function defineCollateral(
  { kinds }: MarginState,
  { kind, haircut, asset }: Event<'DefineCollateral'>,
): Decision {
  const before = kinds.get(kind);
  if (!before || before.asset === asset) return [{ type: 'CollateralDefined', kind, haircut, asset }];
  if (before.asset === undefined) return [notAllowed(marginTexts.kindHasNoAsset({ kind }))];
  return [notAllowed(marginTexts.kindHasAsset({ kind, asset: before.asset }))];
}

function pledgingRefusal(
  { kinds, pledgers, reference }: MarginState,
  command: Event<'PledgeCollateral'>,
): Refused | undefined {
  const { pledge, kind, amount, quantity, expires } = command;
  if (pledgers.has(pledge)) return refused('duplicate', 'S2', marginTexts.pledgeIdUsed({ pledge }));
  const defined = kinds.get(kind);
  if (!defined) return notAllowed(marginTexts.noSuchKind({ kind }));
  const { asset } = defined;
  if (asset === undefined && (amount === undefined || quantity !== undefined)) {
    return notAllowed(marginTexts.pledgeTakesAmount({ kind }));
  }
  if (asset !== undefined && (quantity === undefined || amount !== undefined)) {
    return notAllowed(marginTexts.pledgeTakesQuantity({ kind, asset }));
  }
  const { today } = reference;
  if (expires === undefined || expires > today) return undefined;
  return notAllowed(marginTexts.pledgeExpiresTooSoon({ today, expires }));
}

/** A pledge that has not ended. */
function livePledge(state: MarginState, id: PledgeId): Pledge | undefined {
  const broker = state.pledgers.get(id);
  return broker === undefined ? undefined : brokerOf(state, broker).pledges.get(id);
}

const pledgeOf = (state: MarginState, id: PledgeId): Pledge => known(livePledge(state, id), `the pledge ${id}`);

/** Warns of a pledge's expiry, once, unless the day end of `nextChance` would still give ten days. */
function* warnOfExpiry(state: MarginState, pledge: Pledge, nextChance: JalaliDate): Decision {
  const { id, broker, expires, warned } = pledge;
  if (warned || expires === undefined || addDays(nextChance, WARNING_DAYS) <= expires) return;
  const expiring = { pledge: id, broker, expires };
  yield { type: 'PledgeExpiring', ...expiring };
  yield alert('pledgeExpiring', marginTexts.pledgeExpiring({ ...expiring, counts: countOf(state, pledge) }), broker);
}

/** At a day end: the warnings for which the next one would be too late. */
export function* warnOfExpiries(state: MarginState): Decision {
  const { date } = nextSessions(state.reference, state.reference.today);
  for (const { pledges } of brokersById(state)) {
    for (const pledge of sortedById(pledges.values(), ({ id }) => id)) yield* warnOfExpiry(state, pledge, date);
  }
}

export function* pledgeCollateral(state: MarginState, command: Event<'PledgeCollateral'>, now: Moment): Decision {
  const refusal = pledgingRefusal(state, command);
  if (refusal) {
    yield refusal;
    return;
  }
  const { pledge, broker, kind, amount, quantity, expires, issuer } = command;
  yield { type: 'CollateralPledged', pledge, broker, kind, amount, quantity, expires, issuer };
  yield* meetCollateralCall(state, brokerOf(state, broker));
  yield* warnOfExpiry(state, pledgeOf(state, pledge), dateOf(nextDayEnd(state.reference, now) ?? now));
}

/** What a pledge fetched is money paid in, whatever it counted for (S2). */
export function* realisePledge(state: MarginState, { pledge, amount, reference }: Event<'RealisePledge'>): Decision {
  const broker = livePledge(state, pledge)?.broker;
  if (broker === undefined) {
    yield notAllowed(marginTexts.noSuchPledge({ pledge }));
    return;
  }
  yield { type: 'PledgeRealised', pledge, broker, amount, reference };
  yield* meetCollateralCall(state, brokerOf(state, broker));
}

/** A pledge that counts for 0 can always go. Any other stays while its broker is in default or needs it as cover (S2). */
function releaseRefusal(state: MarginState, pledge: Pledge): Refused | undefined {
  const [broker, counts] = [brokerOf(state, pledge.broker), countOf(state, pledge)];
  if (counts === 0n) return undefined;
  if (!broker.default) return coverRefusal(state, broker, 'S2', { pledged: counts });
  return notAllowed(marginTexts.defaulterKeepsPledge({ broker: broker.id, pledge: pledge.id, counts }));
}

export function releasePledge(state: MarginState, { pledge: id }: Event<'ReleasePledge'>): Decision {
  const pledge = livePledge(state, id);
  if (!pledge) return [notAllowed(marginTexts.noSuchPledge({ pledge: id }))];
  return [releaseRefusal(state, pledge) ?? { type: 'PledgeReleased', pledge: id, broker: pledge.broker }];
}

export const pledgeFolds: Folds<MarginState> = {
  CollateralDefined({ kinds }, { kind: id, haircut, asset }) {
    const kind = kinds.get(id);
    if (kind) kind.haircut = haircut;
    else kinds.set(id, { id, haircut, asset });
  },
  CollateralPledged(state, { pledge: id, broker, amount, quantity, expires, issuer, ...event }) {
    const kind = known(state.kinds.get(event.kind), `the kind ${event.kind}`);
    state.pledgers.set(id, broker);
    brokerOf(state, broker).pledges.set(id, { id, broker, kind, amount, quantity, expires, issuer, warned: false });
  },
  PledgeExpiring: (state, { pledge }) => (pledgeOf(state, pledge).warned = true),
  ...foldEach<MarginState, 'PledgeRealised' | 'PledgeReleased'>(
    ['PledgeRealised', 'PledgeReleased'],
    (state, { pledge, broker }) => brokerOf(state, broker).pledges.delete(pledge),
  ),
};

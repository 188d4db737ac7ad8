import type { BrokerId } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import type { Notice } from '@payapay/topics';
import { accountOf, brokerOf, defaultOf, type ReportsState } from '../state';
import { explainCollateralCall, explainOverdueCall, explainRenewedCall, explainShare } from './guarantee-messages';

type Addressed = [broker: BrokerId, notice: Notice];

/** Keeps each message of an offer to some tens of kilobytes, however many contracts the account holds. */
const POSITIONS_IN_A_PAGE = 200;

function collateralCall(judged: Event<'CollateralJudged'>): Addressed[] {
  const { broker, cash, pledged, required, contribution, due, call, deadline } = judged;
  if (call === 0n) return [];
  const standing = { broker, cash, pledged, required, contribution, due, call, deadline };
  return [[broker, { type: 'CollateralCalled', ...standing, ...explainCollateralCall(judged) }]];
}

function overdueCall(state: ReportsState, { type, broker, call }: Event<'CollateralCallOverdue'>): Addressed[] {
  const deadline = brokerOf(state, broker).collateralCall?.deadline;
  return [[broker, { type, broker, call, deadline, ...explainOverdueCall(call, deadline) }]];
}

/** Only the payer is told. What the house pays is told to nobody. */
function ownShare(state: ReportsState, share: Event<'LossShared' | 'LossRepaid'>): Addressed[] {
  const { type, broker, defaulter, layer, amount, layerAmount, weight, weights } = share;
  if (broker === undefined) return [];
  const { loss } = defaultOf(state, defaulter);
  return [
    [broker, { type, defaulter, layer, amount, layerAmount, weight, weights, loss, ...explainShare(share, loss) }],
  ];
}

/** Neither broker is told who the other is. */
function sidesOfMove(state: ReportsState, { account, broker, toBroker }: Event<'AccountMoved'>): Addressed[] {
  const { client, kind, balance, positions: lines, holdings } = accountOf(state, account);
  const positions = lines.flatMap(({ symbol, position }) => (position === 0n ? [] : { symbol, position }));
  const { amount: call = 0n, deadline } = state.openCalls.get(account) ?? {};
  return [
    [broker, { type: 'AccountLeft', account, balance }],
    [toBroker, { type: 'AccountArrived', account, client, kind, balance, positions, holdings, call, deadline }],
  ];
}

/** Every broker is shown the positions, and only the account's own is told whose they are (F5). */
function* offer(state: ReportsState, offered: Event<'PortfolioOffered'>): Generator<Addressed> {
  const { type, portfolio, account } = offered;
  const owner = accountOf(state, account).broker;
  const pages = Math.ceil(offered.positions.length / POSITIONS_IN_A_PAGE);
  for (let page = 1; page <= pages; page++) {
    const positions = offered.positions.slice((page - 1) * POSITIONS_IN_A_PAGE, page * POSITIONS_IN_A_PAGE);
    for (const broker of state.brokers.keys()) {
      yield [broker, { type, portfolio, account: broker === owner ? account : undefined, page, pages, positions }];
    }
  }
}

function* award(
  state: ReportsState,
  { type, portfolio, winner, charge }: Event<'PortfolioAwarded'>,
): Generator<Addressed> {
  for (const broker of state.brokers.keys()) yield [broker, { type, portfolio }];
  yield [accountOf(state, winner).broker, { type: 'PortfolioWon', portfolio, account: winner, charge }];
}

const NONE: readonly Addressed[] = [];

/** What brokers are told of an event of the guarantee that cannot go to them as it is. */
export function guaranteeNotices(state: ReportsState, event: Event): Iterable<Addressed> {
  switch (event.type) {
    case 'CollateralJudged':
      return collateralCall(event);
    case 'CollateralCallRenewed': {
      const { type, broker, call, deadline } = event;
      return [[broker, { type, broker, call, deadline, ...explainRenewedCall(event) }]];
    }
    case 'CollateralCallOverdue':
      return overdueCall(state, event);
    case 'LossShared':
    case 'LossRepaid':
      return ownShare(state, event);
    case 'AccountMoved':
      return sidesOfMove(state, event);
    case 'PortfolioOffered':
      return offer(state, event);
    case 'PortfolioAwarded':
      return award(state, event);
    default:
      return NONE;
  }
}

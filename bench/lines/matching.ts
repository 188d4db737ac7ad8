import { matchingRules } from '@payapay/apps/matching';
import { type Moment, momentOf, momentOn } from '@payapay/kernel';
import type { Command, Event } from '@payapay/messages';
import { completeTerms } from '@payapay/rulebooks';
import { commandsIn, type FlowDay, flowName, loadFlow } from '../support/flow';
import { type Line, warmRate } from '../support/line';
import { dateOfDay, HOURS, listingOf, orderCommand, PRODUCT } from '../support/market';
import { peer } from '../support/peer';

interface Timed {
  now: Moment;
  event: Event;
}

function passedByMargin(command: Command<'PlaceOrder' | 'CancelOrder'>): Event {
  if (command.type === 'CancelOrder') return { type: 'CancelPassed', order: command.order };
  const { order, account, symbol, side, quantity, price } = command;
  return { type: 'OrderFunded', order, account, symbol, side, quantity, price };
}

/** What matching is told and asked on one day, both auctions and the expiry of the orders included. */
function requestsOf(flow: FlowDay, day: number): Timed[] {
  const date = dateOfDay(day);
  const at = (time: string, event: Event): Timed => ({ now: momentOn(date, time), event });
  return [
    at('00:00', { type: 'DayBegan', date }),
    at('08:00', { type: 'ProductDefined', terms: completeTerms(PRODUCT) }),
    at('08:00', { type: 'ContractListed', ...listingOf(flow, day) }),
    ...Object.values(HOURS).map((time) => at(time, { type: 'MovePhases' })),
    ...flow.commands.map((command) => ({
      now: momentOf(`${date} ${command.time}`),
      event: passedByMargin(orderCommand(command, flow.symbol)),
    })),
  ].sort((a, b) => a.now - b.now);
}

/** As on a host, the request and each event of its answer are folded in turn. */
function replay(requests: Timed[]): void {
  const { initial, decide, evolve } = matchingRules;
  const state = initial();
  let trades = 0;
  for (const { now, event: request } of requests) {
    evolve(state, request, now);
    for (const event of decide(state, request, now)) {
      evolve(state, event, now);
      if (event.type === 'Traded') trades += 1;
      else if (event.type === 'Refused') throw new Error(`Matching refused order ${event.order}: ${event.message}`);
    }
  }
  if (trades === 0 || state.orders.size > 0) throw new Error('The day did not trade and close');
}

export const matchingLine: Line = {
  name: 'matching',
  describe: () => `the matching service's rules alone, deciding and evolving, on ${flowName()}`,
  unit: 'commands a second',
  subject: {
    name: 'matching',
    run() {
      const flow = loadFlow();
      const days = flow.map(requestsOf);
      return warmRate(commandsIn(flow), () => days.forEach(replay));
    },
  },
  baseline: peer,
  target: { atLeast: 6 },
};

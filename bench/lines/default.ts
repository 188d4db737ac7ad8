import { momentOn, WEEKDAYS } from '@payapay/kernel';
import type { Command } from '@payapay/messages';
import type { Line } from '../support/line';
import { type Stage, type TimedMarket, timedTrial } from '../support/timed-market';

const DAY = '1402/01/20';
const [DEFAULTER, SURVIVOR] = ['K1', 'K2'];
const reason = 'A benchmark';

function* listings(): Generator<Command> {
  yield {
    type: 'DefineProduct',
    product: 'F',
    rulebook: 'ime-futures',
    asset: 'X',
    size: 10n,
    tick: 1n,
    sessions: [{ days: [...WEEKDAYS], open: '10:00', close: '15:00' }],
    margin: { method: 'fixed', amount: 1_000n },
  };
  yield { type: 'ListContract', symbol: 'F', product: 'F', firstDay: DAY, lastDay: '1402/03/01', basePrice: 1_000n };
  for (const broker of [DEFAULTER, SURVIVOR]) yield { type: 'RegisterBroker', broker };
}

/** A registered trade needs no funds and no orders, so it is the cheapest way to a position. */
function trade(number: number, buyer: string, seller: string, quantity: number): Command {
  const terms = { symbol: 'F', quantity: BigInt(quantity), price: 1_000n };
  return { type: 'RegisterTrade', venueTrade: `V${number}`, buyer, seller, ...terms };
}

const defaultAfter = (trading: Iterable<Command>): Stage[] => [
  [momentOn(DAY, '08:00'), listings()],
  [momentOn(DAY, '11:00'), trading],
  [momentOn(DAY, '11:00'), [{ type: 'DeclareDefault', broker: DEFAULTER, reason }]],
];

/** The defaulter's accounts hold 1 to 5 contracts each, against each other. */
function* clients(accounts: number): Generator<Command> {
  for (let pair = 0; pair < accounts / 2; pair++) {
    const [buyer, seller] = [`B${pair}`, `S${pair}`];
    for (const account of [buyer, seller]) yield { type: 'OpenAccount', account, broker: DEFAULTER };
    yield trade(pair, buyer, seller, 1 + (pair % 5));
  }
}

/** Each holder is short 2 to 6 contracts, nine in ten of them to `account`, so that the shares need rounding. */
function* holdersAgainst(account: string, holders: number): Generator<Command> {
  yield { type: 'OpenAccount', account, broker: DEFAULTER };
  yield { type: 'OpenAccount', account: 'LONG', broker: SURVIVOR };
  for (let holder = 0; holder < holders; holder++) {
    yield { type: 'OpenAccount', account: `S${holder}`, broker: SURVIVOR };
    yield trade(holder, holder % 10 === 0 ? 'LONG' : account, `S${holder}`, 2 + (holder % 5));
  }
}

const porting = (accounts: number): TimedMarket => ({
  setUp: defaultAfter(clients(accounts)),
  timed: [momentOn(DAY, '12:00'), [{ type: 'PortClients', broker: DEFAULTER, toBroker: SURVIVOR, reason }]],
  yields: ['AccountMoved', accounts],
});

const tearingUp = (holders: number): TimedMarket => ({
  setUp: defaultAfter(holdersAgainst('D', holders)),
  timed: [momentOn(DAY, '12:00'), [{ type: 'TearUp', account: 'D', reason }]],
  yields: ['Traded', holders],
});

export const portingLine: Line = {
  name: 'porting',
  describe: () => "one PortClients of a defaulter's accounts, which all hold a position, durable and with its tables",
  unit: 'processor seconds',
  subject: timedTrial(100_000, 'accounts', porting),
  baseline: timedTrial(10_000, 'accounts', porting),
  target: { atMost: 12 },
};

export const tearUpLine: Line = {
  name: 'tear-up',
  describe: () => 'one TearUp in which every holder on the other side gets a trade, durable and with its tables',
  unit: 'processor seconds',
  subject: timedTrial(100_000, 'holders', tearingUp),
  baseline: timedTrial(10_000, 'holders', tearingUp),
  target: { atMost: 12 },
};

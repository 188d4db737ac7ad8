import { readCommand } from '@payapay/input';
import { Specification } from '@payapay/testing/specification';
import { gatewayRules } from '.';
import { outcomeOf } from './decide';
import { needsApproval } from './four-eyes';
import { nextDue } from './timetable';

const [OPERATOR, SECOND] = ['first', 'second'].map((name) => ({ name, role: 'operator' }));
const K1 = { name: 'k1', role: 'broker', broker: 'K1' };

/** The gateway opens rounds instead of answering requests, so its `when` takes a command and who sends it. */
class Gateway extends Specification {
  orders = new Map();
  references = new Map();

  constructor() {
    super(gatewayRules);
  }

  outcome(given, caller = OPERATOR) {
    const used = { order: (id) => this.orders.get(id), reference: (id) => this.references.get(id) };
    const command = Object.freeze({ ...readCommand(given).command, by: caller.name });
    return outcomeOf({ state: this.state, used, caller, now: this.now, wallClock: this.now }, command);
  }

  when(given, caller = OPERATOR) {
    const { refusal, results } = this.outcome(given, caller);
    if (refusal) return [refusal];
    this.given(...results);
    return results;
  }
}

const refusal = (reason, rule, message) => [{ type: 'Refused', reason, rule, message }];
const key = ({ name, role }) => ({ type: 'KeyIssued', name, role, hash: name });
const listing = { type: 'ListContract', symbol: 'F1', product: 'F', firstDay: '1402/01/20', lastDay: '1402/01/27' };

/** At 08:00 on Sunday 1402/01/20: a future that ends next Sunday, and an account at each of two brokers. */
function market() {
  const gateway = new Gateway().at('1402/01/20 08:00');
  gateway.when({
    ...{ type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X', size: 10, tick: 10, band: '0.05' },
    sessions: [{ days: ['sat', 'sun', 'mon', 'tue', 'wed'], open: '10:00', close: '15:00' }],
    margin: { method: 'fixed', amount: 1000 },
  });
  gateway.when(listing);
  return gateway.given(
    { type: 'BrokerRegistered', broker: 'K1' },
    { type: 'BrokerRegistered', broker: 'K2' },
    { type: 'AccountOpened', account: 'علی7', broker: 'K1', client: 'کامران', kind: 'natural' },
    { type: 'AccountOpened', account: 'B', broker: 'K2', client: 'B', kind: 'natural' },
  );
}

describe('screening', () => {
  it('G6: an id is logged as it was first spelled, in whichever field it stands', () => {
    const transfer = { type: 'TransferPositions', account: 'B', toAccount: 'علي۷', reason: 'Asked for' };
    expect(market().outcome(transfer)).toEqual({
      command: { ...transfer, toAccount: 'علی7', by: 'first' },
      results: [],
    });
  });

  it("G6: to a broker's key, another broker's account is as one that does not exist", () => {
    const withdraw = (account) => market().when({ type: 'Withdraw', account, amount: 1 }, K1);
    expect(withdraw('علی7')).toEqual([]);
    expect(withdraw('B')).toEqual(refusal('unknownAccount', 'G6', 'There is no account B'));
    expect(withdraw('C')).toEqual(refusal('unknownAccount', 'G6', 'There is no account C'));
  });

  it("a broker's key that names no broker means its own, which is logged last", () => {
    const { command } = market().outcome({ type: 'CancelOrders', symbol: 'F1' }, K1);
    expect(JSON.stringify(command)).toBe('{"type":"CancelOrders","symbol":"F1","by":"k1","broker":"K1"}');
  });

  it("G6: an account that is named after a known client is that client's, which is logged last", () => {
    const { command } = market().outcome({ type: 'OpenAccount', account: 'كامران', broker: 'K2' });
    expect(Object.entries(command).slice(-2)).toEqual([
      ['by', 'first'],
      ['client', 'کامران'],
    ]);
  });

  it('G4: 0 is refused as an amount, unless it has a meaning', () => {
    expect(market().when({ type: 'Deposit', account: 'B', amount: 0 })).toEqual(
      refusal('notAllowed', 'G4', 'The amount of Deposit cannot be 0'),
    );
    expect(market().when({ type: 'SetAdditionalMargin', symbol: 'F1', amount: 0 })).toEqual([]);
  });

  it("G4: an order's id is its broker's own, and serves once", () => {
    const gateway = market();
    const order = { type: 'PlaceOrder', order: '1', account: 'علی7', symbol: 'F1', side: 'buy', quantity: 1 };
    gateway.orders.set('1@K2', { order: '1@K2', account: 'B' });
    expect(gateway.outcome(order, K1).command.order).toBe('1@K1');
    expect(gateway.when({ type: 'CancelOrder', order: '1@K2' }, K1)).toEqual(
      refusal('unknownOrder', 'R', 'There is no order 1@K2'),
    );
    gateway.orders.set('1@K1', { order: '1@K1', account: 'علی7' });
    expect(gateway.when(order, K1)).toEqual(refusal('duplicate', 'R', 'The order id 1 has already been used'));
  });
});

describe('bank references', () => {
  const entry = { reference: 'r1', kind: 'Deposited', account: 'B', amount: 500n };
  const deposit = (amount) => ({ type: 'Deposit', account: 'B', amount, reference: 'r1' });

  it('G4: one that is used is refused, and can be reversed', () => {
    const gateway = market();
    gateway.references.set('r1', entry);
    expect(gateway.when(deposit(50))).toEqual(
      refusal('duplicate', 'G4', 'The bank reference r1 has already been used'),
    );
    expect(gateway.when({ type: 'ReverseEntry', reference: 'r1', reason: 'A typo' })).toEqual([
      { type: 'ReversalAsked', ...entry },
    ]);
  });

  it('G4: after a reversal it carries the right entry, and never the wrong one again', () => {
    const gateway = market();
    gateway.references.set('r1', { ...entry, reversed: true, mistakes: ['Deposited 500 B'] });
    expect(gateway.when(deposit(50))).toEqual([]);
    expect(gateway.when(deposit(500))).toEqual(
      refusal('duplicate', 'G4', 'The same entry was made under r1 before, and reversed'),
    );
  });
});

describe('four eyes', () => {
  const guarded = () =>
    market().given(key(OPERATOR), key(SECOND), { type: 'MarketConfigured', fourEyes: true, approvalAbove: 1_000n });
  const adjustment = {
    type: 'AdjustBalance',
    account: 'B',
    direction: 'credit',
    amount: 1n,
    reason: 'Interest',
    by: 'first',
  };

  it('a correction waits, and so does money above the threshold, but not at it', () => {
    const waits = (command) => needsApproval(guarded().state, OPERATOR, command);
    const deposit = (amount) => ({ type: 'Deposit', account: 'B', amount });
    expect([adjustment, deposit(1_001n), deposit(1_000n)].map(waits)).toEqual([true, true, false]);
  });

  it("G4: only another key approves, and the command then follows under the first key's name", () => {
    const gateway = guarded().given({ type: 'ApprovalAsked', approval: 1, command: adjustment });
    const approve = { type: 'Approve', approval: 1 };
    expect(gateway.when(approve)).toEqual(
      refusal('notAllowed', 'G4', 'Approval 1 must come from another key than first'),
    );
    expect(gateway.when(approve, SECOND)).toEqual([{ type: 'ApprovalGiven', approval: 1 }, adjustment]);
    expect(gateway.when(approve, SECOND)).toEqual(
      refusal('duplicate', 'G4', 'Approval 1 has already been given or denied'),
    );
  });
});

describe('the calendar', () => {
  it('G3: a holiday on a last day moves it, and the delivery after it, to the next business day', () => {
    const [declared, { moves }] = market().when({ type: 'DeclareHoliday', date: '1402/01/27' });
    expect(declared).toEqual({ type: 'HolidayDeclared', date: '1402/01/27' });
    expect(moves).toEqual([
      { what: 'lastDay', symbol: 'F1', from: '1402/01/27', to: '1402/01/28' },
      { what: 'delivery', symbol: 'F1', from: '1402/01/28', to: '1402/01/29' },
    ]);
  });

  it('G3: today can be made a holiday until its session starts', () => {
    const today = { type: 'DeclareHoliday', date: '1402/01/20' };
    expect(market().at('09:59').when(today)[0]).toEqual({ type: 'HolidayDeclared', date: '1402/01/20' });
    expect(market().at('10:00').when(today)).toEqual(
      refusal('tooLate', 'G3', 'The session of F on 1402/01/20 has started'),
    );
  });

  it('T1: a contract cannot be listed once its last day has closed', () => {
    const endingToday = { ...listing, symbol: 'F2', lastDay: '1402/01/20' };
    expect(market().at('14:59').when(endingToday)).toEqual([
      { ...endingToday, type: 'ContractListed' },
      expect.objectContaining({ kind: 'shortNotice' }),
    ]);
    expect(market().at('15:00').when(endingToday)).toEqual(
      refusal('tooLate', 'T1', 'The last day, 1402/01/20, has closed'),
    );
  });

  it('G2, G3: the day end runs two hours after the close, in its order', () => {
    const [gateway, steps] = [market(), []];
    const midnight = gateway.now + 16 * 3_600_000;
    for (let next; (next = nextDue(gateway.state, midnight));) {
      gateway.now = next.at;
      gateway.given(next.step);
      if (next.at === midnight - 7 * 3_600_000) steps.push(next.step.type);
    }
    expect(steps).toEqual(['FixPrices', 'Mark', 'PostCharges', 'PrepareTomorrow', 'Judge', 'DayEnded']);
  });
});

describe('emergencies', () => {
  it('M12: the operator is alerted once, as an asset moves beyond twice its band', () => {
    const gateway = market();
    const alertsAt = (price) => gateway.when({ type: 'RecordAssetPrice', asset: 'X', price }).slice(1);
    // From 1,000, twice 5% is 100.
    expect([1000, 1100, 1101, 1200].map((price) => alertsAt(price).map(({ kind }) => kind))).toEqual([
      [],
      [],
      ['assetMoved'],
      [],
    ]);
  });

  it('M12: each step widens the band by at most the daily band, and the steps add up', () => {
    const gateway = market();
    const widen = (band) => gateway.when({ type: 'WidenBand', product: 'F', band, reason: 'A knot' });
    const set = (widening) => [
      { type: 'MeasuresSet', product: 'F', measure: 'WidenBand', lifted: false, measures: { widening } },
    ];
    expect(widen('0.06')).toEqual(refusal('notAllowed', 'M12', 'One step widens F by at most its daily band, 0.05'));
    expect(widen('0.05')).toEqual(set('0.05'));
    expect(widen('0.02')).toEqual(set('0.07'));
  });
});

it("F4: a broker's withdrawal that waits for a second key is not approved once its account has moved", () => {
  const command = { type: 'Withdraw', account: 'علی7', amount: 500n, by: K1.name };
  const gateway = market().given(
    key(OPERATOR),
    { ...key(K1), broker: 'K1' },
    { type: 'ApprovalAsked', approval: 1, command },
  );
  const approve = { type: 'Approve', approval: 1 };
  expect(gateway.outcome(approve).results).toEqual([{ type: 'ApprovalGiven', approval: 1 }, command]);
  gateway.given({ type: 'AccountMoved', account: 'علی7', broker: 'K1', toBroker: 'K2' });
  expect(gateway.when(approve)).toEqual(
    refusal('notAllowed', 'F4', 'Approval 1 was asked for by K1, which no longer has the account علی7'),
  );
});

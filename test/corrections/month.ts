import { addDays, weekdayOf } from '@payapay/kernel';

/** Who sends it, if not the operator, and whether it belongs only to the month with mistakes, or only to the clean one. */
export interface Act {
  at: string;
  command: Record<string, unknown>;
  holder?: string;
  only?: 'mistaken' | 'clean';
  /** Under four eyes, the second key turns it down. */
  rejected?: true;
}

const WEEK = ['sat', 'sun', 'mon', 'tue', 'wed'];
export const day = (number: number) => addDays('1402/02/01', number - 1);
const HOLIDAY = day(26);
export const BUSINESS_DAYS = Array.from({ length: 30 }, (_, index) => day(index + 2)).filter(
  (date) => WEEK.includes(weekdayOf(date)) && date !== HOLIDAY,
);

/** P and Q trade gold with each other all month, and no correction touches them. */
export const BYSTANDERS = ['P', 'Q'];
export const BROKER_OF = { P: 'K1', Q: 'K2', C: 'K1', D: 'K2', E: 'K3', E2: 'K1', W: 'K2' };

const product = (id: string) => ({
  ...{ type: 'DefineProduct', product: id, rulebook: 'ime-futures', asset: id, size: 10, tick: 10, band: '0.1' },
  sessions: [{ days: WEEK, open: '10:00', close: '15:00' }],
  margin: { method: 'value', rate: '0.1', bracket: 100 },
  fees: { trade: { broker: '0.0004', exchange: '0.0002' } },
});
const listing = (symbol: string, fields = {}) => ({
  ...{ type: 'ListContract', symbol, product: symbol.slice(0, -1), firstDay: day(2), lastDay: '1402/03/29' },
  ...{ basePrice: 1000, ...fields },
});

export const SET_UP = [
  ...[product('GOLD'), product('OIL'), listing('GOLD1'), listing('OIL1')],
  ...['K1', 'K2', 'K3'].map((broker) => ({ type: 'RegisterBroker', broker })),
].map((command) => ({ at: `${day(1)} 08:00`, ...command }));

const acts: Act[] = [];
const on = (date: string, time: string, type: string, fields = {}, more: Partial<Act> = {}) =>
  acts.push({ at: `${date} ${time}`, command: { type, ...fields, reason: 'As the month requires' }, ...more });
const [mistaken, clean] = [{ only: 'mistaken' }, { only: 'clean' }] as const;

function order(date, time, account, side, symbol, quantity, price, more: Partial<Act> = {}) {
  const fields = { order: `${account} ${date} ${time}`, account, symbol, side, quantity, price };
  on(date, time, 'PlaceOrder', fields, { holder: BROKER_OF[account], ...more });
}

function trade(date, time, buyer, seller, symbol, quantity, price, more: Partial<Act> = {}) {
  order(date, time, seller, 'sell', symbol, quantity, price, more);
  order(date, time, buyer, 'buy', symbol, quantity, price, more);
}

// Every day.
BUSINESS_DAYS.forEach((date, index) => {
  const [buyer, seller] = index % 3 === 0 ? BYSTANDERS.toReversed() : BYSTANDERS;
  trade(date, '11:00', buyer, seller, 'GOLD1', 1 + (index % 4), 1000 + 10 * ((index * 7) % 9));
});

// The first week: the market opens, and money is mistyped.
on(day(1), '09:00', 'ConfigureMarket', { requireClient: true, requireRiskStatement: true });
on(day(1), '09:00', 'ConfigureMarket', { fourEyes: true, approvalAbove: 500_000 });
for (const [account, broker] of Object.entries(BROKER_OF)) {
  const client = `client ${account[0]}`;
  on(day(1), '09:10', 'OpenAccount', { account, broker, client, riskStatement: `S-${account}` }, { holder: broker });
}
for (const [account, amount] of Object.entries({ P: 900_000, Q: 900_000, C: 12_000, D: 200_000, E: 50_000 })) {
  on(day(1), '09:20', 'Deposit', { account, amount, reference: `opening ${account}` });
}
on(day(1), '09:20', 'PostCollateral', { broker: 'K3', amount: 80_000 });
on(day(2), '09:00', 'Deposit', { account: 'D', amount: 70_000_000 }, { ...mistaken, rejected: true });
trade(day(2), '10:30', 'C', 'D', 'OIL1', 10, 1000);
on(day(3), '09:00', 'Deposit', { account: 'W', amount: 7000, reference: 'B-17' }, mistaken);
on(day(3), '09:00', 'Deposit', { account: 'D', amount: 7000, reference: 'B-17' }, clean);
on(day(4), '09:00', 'ReverseEntry', { reference: 'B-17' }, mistaken);
on(day(4), '09:05', 'Deposit', { account: 'D', amount: 7000, reference: 'B-17' }, mistaken);
on(day(5), '09:00', 'CloseAccount', { account: 'W' }, { holder: 'K2' });
on(day(5), '09:30', 'AmendProduct', {
  ...{ product: 'GOLD', from: day(9), until: day(13) },
  sessions: [{ days: WEEK, open: '10:30', close: '13:00' }],
});

// The second week: a wrong price, a real call and a mistyped order.
on(day(9), '16:00', 'HoldDayEnd');
on(day(9), '18:00', 'SetSettlementPrice', { symbol: 'OIL1', price: 909 }, mistaken);
on(day(9), '18:00', 'SetSettlementPrice', { symbol: 'OIL1', price: 990 }, clean);
on(day(9), '18:05', 'ReleaseDayEnd');
on(day(10), '08:00', 'DisputeReport', { broker: 'K1', date: day(9), complaint: 'OIL1' }, { holder: 'K1', ...mistaken });
on(day(10), '08:30', 'CorrectSettlementPrice', { symbol: 'OIL1', price: 990 }, mistaken);
on(day(10), '08:35', 'AnswerDispute', { broker: 'K1', date: day(9), upheld: true, answer: 'Corrected' }, mistaken);
on(day(11), '16:00', 'SetSettlementPrice', { symbol: 'OIL1', price: 920 });
on(day(12), '13:00', 'ExtendCallDeadline', { account: 'C', deadline: `${day(12)} 14:45` });
on(day(12), '14:30', 'Deposit', { account: 'C', amount: 20_000 });
trade(day(13), '10:40', 'E', 'D', 'OIL1', 3, 920);
trade(day(13), '10:45', 'E', 'D', 'OIL1', 30, 930, mistaken);
on(day(13), '10:50', 'ObjectToTrade', { trade: 'OIL1-3', account: 'E', complaint: '3' }, { holder: 'K3', ...mistaken });
on(day(13), '10:55', 'BustTrade', { trade: 'OIL1-3' }, mistaken);
on(day(13), '12:00', 'ObjectToTrade', { trade: 'OIL1-2', account: 'D', complaint: 'Regret' }, { holder: 'K2' });
on(day(13), '12:05', 'RejectObjection', { trade: 'OIL1-2', answer: 'The order was as sent' });
on(day(13), '12:10', 'AdjustBalance', { account: 'E', direction: 'credit', amount: 150 }, mistaken);

// The third week: wrong listings, a wrong announcement and a wrong holiday.
on(day(16), '09:00', 'ListContract', listing('OIL2', { basePrice: 100 }), mistaken);
on(day(16), '09:00', 'ListContract', listing('OIL2'), clean);
on(day(16), '09:00', 'ListContract', listing('GOLD9'), mistaken);
on(day(16), '09:30', 'AmendContract', { symbol: 'OIL2', basePrice: 1000 }, mistaken);
on(day(16), '10:30', 'DelistContract', { symbol: 'GOLD9' }, mistaken);
on(day(17), '09:00', 'AnnounceCorporateAction', { asset: 'GOLD', exDate: day(19), dividend: 40 }, mistaken);
on(day(18), '09:00', 'CancelCorporateAction', { asset: 'GOLD', exDate: day(19) }, mistaken);
on(day(18), '09:00', 'DeclareHoliday', { date: day(25) }, mistaken);
on(day(19), '09:00', 'RevokeHoliday', { date: day(25) }, mistaken);
on(day(19), '09:00', 'DeclareHoliday', { date: HOLIDAY });
on(day(19), '09:00', 'DeclareHoliday', { date: day(23), product: 'OIL' });
on(day(20), '12:00', 'Halt', { market: true });
on(day(20), '12:30', 'Resume', { market: true });

// The fourth week: a broker fails, and its client moves.
order(day(24), '10:10', 'D', 'buy', 'OIL1', 1, 900);
on(day(24), '10:20', 'CancelOrders', { account: 'D' }, { holder: 'K2' });
on(day(24), '10:30', 'SuspendBroker', { broker: 'K3' });
on(day(25), '09:00', 'TransferPositions', { account: 'E', toAccount: 'E2', amount: 40_000 });
on(day(27), '09:00', 'WithdrawCollateral', { broker: 'K3', amount: 80_000 });
on(day(30), '09:00', 'ReinstateBroker', { broker: 'K3' });
on(day(31), '23:00', 'AdvanceClock');

export const monthOf = (kind: Act['only']): Act[] =>
  acts.filter(({ only = kind }) => only === kind).sort((a, b) => a.at.localeCompare(b.at));

import { readCommand } from '@payapay/input';
import { addDays, type JalaliDate, weekdayOf } from '@payapay/kernel';
import type { Command } from '@payapay/messages';

const LAST_PAST_DAY: JalaliDate = '1402/04/20';
const PAST_DAYS = 400;
/** Every so many days, gold moves by so many thousandths. */
const SHOCKS = [
  { every: 97, move: 125 },
  { every: 151, move: -105 },
];

/** An invented history of gold, the same at every start: small steps that drift upwards, and a few shocks. */
function pastPrices(): object[] {
  let price = 17_000_000;
  const days = Array.from({ length: PAST_DAYS }, (_, day) => addDays(LAST_PAST_DAY, day + 1 - PAST_DAYS));
  return days.flatMap((date, day) => {
    const move = SHOCKS.find(({ every }) => day % every === every - 1)?.move ?? ((day * day * 31 + day * 17) % 43) - 20;
    price += 1000 * Math.round((price * move) / 1_000_000);
    return weekdayOf(date) === 'fri' ? [] : { type: 'RecordPastPrice', asset: 'GOLD', date, price };
  });
}

const SCENARIOS = [
  { scenario: 'Gold falls by a fifth', asset: 'GOLD', priceMove: '-0.2', volatilityMove: '0.5' },
  { scenario: 'Gold rises by a third', asset: 'GOLD', priceMove: '0.33', volatilityMove: '0.5' },
  { scenario: 'Shares fall by a third', asset: 'اهرم', priceMove: '-0.33' },
  { scenario: 'Shares fall by a third', asset: 'EXAMPLE-STEEL', priceMove: '-0.33' },
  { scenario: 'Everything halves', priceMove: '-0.5' },
].map((move) => ({ type: 'SetStressMove', ...move }));

/** Of four payment orders, one is paid, one is at the bank, one is due, and one is held for want of an IBAN. */
const PAYMENTS = [
  { type: 'ConfigureProtections', paymentOrders: true, reason: 'As on a real clock.' },
  {
    type: 'SetAccountDetails',
    account: 'alpha-jeweller',
    name: 'Example Jewellers',
    iban: 'IR820540102680020817909002',
  },
  { type: 'Withdraw', account: 'alpha-jeweller', amount: 40_000_000 },
  { type: 'Withdraw', account: 'alpha-jeweller', amount: 15_000_000 },
  { type: 'SendPayments' },
  { type: 'ConfirmPayment', paymentOrder: 1, reference: 'BANK-0522' },
  { type: 'Withdraw', account: 'alpha-jeweller', amount: 8_000_000 },
  { type: 'Withdraw', account: 'beta-refinery', amount: 25_000_000 },
];

/** A fourth broker is declared in default, and its one portfolio has a bid. The rest is left to the user. */
const DEFAULT = [
  { type: 'RegisterBroker', broker: 'DELTA', name: 'Example Brokerage Delta' },
  { type: 'PostCollateral', broker: 'DELTA', amount: 100_000_000 },
  { type: 'ContributeToFund', broker: 'DELTA', amount: 100_000_000 },
  {
    ...{ type: 'PledgeCollateral', pledge: 'delta-guarantee', broker: 'DELTA', kind: 'bank-guarantee' },
    ...{ amount: 50_000_000, expires: '1402/06/10', issuer: 'Example Bank' },
  },
  { type: 'OpenAccount', account: 'delta-saver', broker: 'DELTA' },
  { type: 'Deposit', account: 'delta-saver', amount: 20_000_000 },
  { type: 'OpenAccount', account: 'delta-bull', broker: 'DELTA' },
  { type: 'Deposit', account: 'delta-bull', amount: 450_000_000 },
  {
    ...{ type: 'RegisterTrade', venueTrade: 'BLOCK-1', symbol: 'GB27AZ02', block: true },
    ...{ buyer: 'delta-bull', seller: 'alpha-maker', quantity: 100, price: 35_100_000 },
  },
  { type: 'DeclareDefault', broker: 'DELTA', reason: 'DELTA has said that it cannot meet its obligations.' },
  { type: 'OfferPortfolio', portfolio: 'P-1', account: 'delta-bull' },
  { type: 'BidForPortfolio', portfolio: 'P-1', account: 'beta-fund', charge: 40_000_000 },
];

/** What a served demo adds to the example market, so that the console's clearing pages have something to show. */
export const clearingHouseCommands = (): Command[] =>
  [...pastPrices(), ...SCENARIOS, ...PAYMENTS, ...DEFAULT].map((given) => readCommand(given).command);

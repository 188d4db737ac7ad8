const on = (at: string, ...commands: object[]) => commands.map((command) => ({ at, ...command }));
const reasoned = (command: object) => ({ ...command, reason: 'Minute 9' });
const registered = (venueTrade: string, buyer: string, quantity: number, price: number, tradedAt?: string) => ({
  type: 'RegisterTrade',
  ...{ venueTrade, symbol: 'GB', buyer, seller: 'Shirin', quantity, price, tradedAt },
});
const order = (order: string, account: string, side: string) => ({
  type: 'PlaceOrder',
  ...{ order, account, symbol: 'GB', side, quantity: 1, price: 1000 },
});
const funded = (account: string, broker: string, amount: number) => [
  { type: 'OpenAccount', account, broker },
  { type: 'Deposit', account, amount },
];
const member = (broker: string, collateral: number, contribution: number) => [
  { type: 'RegisterBroker', broker },
  { type: 'PostCollateral', broker, amount: collateral },
  { type: 'ContributeToFund', broker, amount: contribution },
];

export const [FIRST, MOVED, CLOSED, REPAID] = ['1402/01/20', '1402/01/21', '1402/01/22', '1402/01/23'];

/**
 * K1's default, in a future of size 10 that stays at 1,000, with a margin of 1,000 and a fee of 5 for each contract.
 * - On the first day K1's Darya buys 2 from K2's Shirin, which leaves it 2,990.
 * - On the second K1's Mina buys 1, is moved to K3 and buys 1 more. K3's Taraneh takes Darya's 2 for a charge of 6,000,
 *   so 3,010 is covered from K1's collateral of 1,000.
 * - On the third the loss of 2,010 falls on K1's 300, the capital of 200, the fund's 700 and 400, and assessments of 410.
 * - On the fourth K1 pays in 500, which repays those 410, and 90 to the fund.
 */
export const defaultMarket = (): object[] => [
  ...on(
    `${FIRST} 08:00`,
    {
      type: 'DefineProduct',
      ...{ product: 'G', rulebook: 'ime-futures', asset: 'GOLD', size: 10, tick: 10 },
      sessions: [{ days: ['sat', 'sun', 'mon', 'tue', 'wed'], open: '10:00', close: '15:00' }],
      margin: { method: 'fixed', amount: 1000 },
      fees: { perContract: { broker: 5 } },
    },
    { type: 'ListContract', symbol: 'GB', product: 'G', firstDay: FIRST, lastDay: '1402/03/01', basePrice: 1000 },
    reasoned({ type: 'ConfigureGuarantee', minimum: 500, share: '0.1', cashShare: '0.5', assessments: '0.5' }),
    ...[member('K1', 1000, 300), member('K2', 2000, 700), member('K3', 2000, 400)].flat(),
    { type: 'ContributeToFund', amount: 200 },
    reasoned({ type: 'DefineCollateral', kind: 'bond', haircut: '0.2' }),
    { type: 'PledgeCollateral', pledge: 'P1', broker: 'K2', kind: 'bond', amount: 1001, expires: REPAID },
    ...[funded('Darya', 'K1', 3000), funded('Mina', 'K1', 20_000)].flat(),
    ...[funded('Shirin', 'K2', 50_000), funded('Taraneh', 'K3', 50_000)].flat(),
  ),
  ...on(`${FIRST} 11:00`, registered('v1', 'Darya', 2, 1000)),
  ...on(`${MOVED} 09:00`, reasoned({ type: 'SizeFund', amount: 1001, minimum: 100 })),
  ...on(
    `${MOVED} 10:30`,
    { type: 'Deposit', account: 'Mina', amount: 77 },
    order('early-bid', 'Mina', 'buy'),
    order('s1', 'Shirin', 'sell'),
  ),
  ...on(
    `${MOVED} 11:00`,
    reasoned({ type: 'DeclareDefault', broker: 'K1' }),
    reasoned({ type: 'MoveAccount', account: 'Mina', toBroker: 'K3' }),
    { type: 'OfferPortfolio', portfolio: 'lot', account: 'Darya' },
    { type: 'BidForPortfolio', portfolio: 'lot', account: 'Shirin', charge: 9000 },
    { type: 'BidForPortfolio', portfolio: 'lot', account: 'Taraneh', charge: 6000 },
    reasoned({ type: 'AwardPortfolio', portfolio: 'lot' }),
  ),
  ...on(`${MOVED} 14:50`, registered('v2', 'Mina', 1, 1000, '10:10')),
  ...on(`${CLOSED} 09:00`, reasoned({ type: 'CloseDefault', broker: 'K1' })),
  ...on(`${REPAID} 09:00`, { type: 'PostCollateral', broker: 'K1', amount: 500 }),
];

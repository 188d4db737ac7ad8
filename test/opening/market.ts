import { WEEKDAYS } from '@payapay/kernel';

export const CUT = '1402/01/20';
export const NEXT = '1402/01/21';
export const EVENING = `${CUT} 20:00`;

const sessions = [{ days: WEEKDAYS, open: '10:00', close: '15:00' }];
const terms = { asset: 'GOLD', size: 10, tick: 10, sessions, fees: { trade: { exchange: '0.01' } } };
const life = { firstDay: '1402/01/05', lastDay: '1402/02/30' };

/** A future with a margin of 1,000 and a band of 5%, and an American call on its asset. Neither has a price. */
export const LISTINGS = [
  {
    type: 'DefineProduct',
    product: 'F',
    rulebook: 'ime-futures',
    ...terms,
    band: '0.05',
    margin: { method: 'fixed', amount: 1000 },
  },
  {
    ...{ type: 'DefineProduct', product: 'O', rulebook: 'ime-options', ...terms },
    margin: { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 100 },
    option: { style: 'american', assignment: 'tracking' },
  },
  { type: 'ListContract', symbol: 'F1', product: 'F', ...life },
  { type: 'ListContract', symbol: 'C1', product: 'O', ...life, right: 'call', strike: 900 },
  { type: 'RecordAssetPrice', asset: 'GOLD', price: 1000 },
].map((command) => ({ at: EVENING, ...command }));

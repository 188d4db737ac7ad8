import { type JalaliDate, readMoment } from '@payapay/kernel';
import { Dice } from './dice';

interface Line {
  at?: string;
  type?: string;
  rulebook?: string;
  account?: string;
  symbol?: string;
  lastDay?: JalaliDate;
  right?: string;
  limits?: object;
  delivery?: object;
}

/** A future is worth about 100,000 rials, so the ceilings are near the limits in contracts. */
function withTerms(dice: Dice, line: Line): Line {
  if (line.type !== 'DefineProduct') return line;
  const published = { ...line, ...dice.maybe(85, { settlementPrice: { publishMinutes: dice.pick([0, 20, 60]) } }) };
  if (line.rulebook === 'ime-options') return published;
  const ceilings = { natural: dice.between(10, 40) * 100_000, broker: dice.between(30, 80) * 100_000 };
  const delivery = {
    ...dice.maybe(70, { guarantee: dice.pick(['0.02', '0.2']), guaranteeSetAside: true }),
    ...dice.maybe(85, { noticeBy: 'open+30', openingIsNotice: true }),
  };
  return {
    ...published,
    ...dice.maybe(70, { limits: { ...line.limits, ceilings } }),
    delivery: { ...line.delivery, ...delivery },
  };
}

/** Most accounts give notice on a future's last day, before any deadline, and some describe themselves as sellers. */
function notices(dice: Dice, scenario: readonly Line[]): Line[] {
  const accounts = scenario.flatMap(({ type, account }) => (type === 'OpenAccount' ? (account ?? []) : []));
  const futures = scenario.filter(({ type, right }) => type === 'ListContract' && right === undefined);
  return futures.flatMap(({ symbol, lastDay }) =>
    accounts.flatMap((account) => {
      const common = { at: `${lastDay} 08:00`, account };
      const notice = { ...common, type: 'GiveDeliveryNotice', symbol, ...dice.maybe(30, { quantity: 2 }) };
      const seller = { ...common, type: 'DescribeSeller', sellerName: `Seller ${dice.between(1, 99)}` };
      return [...(dice.chance(75) ? [notice] : []), ...(dice.chance(50) ? [seller] : [])];
    }),
  );
}

/**
 * The same market with the terms and settings that are off by default: ceilings, guarantees that are set aside, late
 * openings as notices, published prices, periods of notice and the day end's time. That stays after 13:50, when the
 * committee gives its prices.
 */
export function withOptionalTerms(scenario: readonly Line[], seed: number): object[] {
  const dice = new Dice(seed ^ 0x7e45);
  const settings = { dayEndMinutes: dice.pick([115, 150]), shortNotice: 'warn' };
  const lines = [
    { at: scenario[0]?.at, type: 'ConfigureMarket', ...settings },
    ...scenario.map((line) => withTerms(dice, line)),
    ...notices(dice, scenario),
  ];
  return lines.sort(({ at: a = '' }, { at: b = '' }) => readMoment(a) - readMoment(b));
}

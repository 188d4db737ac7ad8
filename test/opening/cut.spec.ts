import { recompute, verify } from '@payapay/audit';
import { addDays } from '@payapay/kernel';
import { daysAfter, explainTables, moveMarket, randomMarket } from '@payapay/testing/market';
import { RULES } from '../audit/support';

/** Commands whose effect outlasts a day end, and that the operator gives again after a load, or that name a trade. */
const NOT_IN_TABLES = ['SetBrokerMargin', 'FreezeAccount', 'Halt', 'SetBand', 'BustTrade', 'AnnounceCorporateAction'];
const REQUESTS = ['GiveDeliveryNotice', 'RequestRollOver'];
const MEASURES = ['BarOpening', 'ChangeHours', 'CloseAllPositions', 'CutWinners', 'LimitWithdrawals', 'LowerLimits'];

/** A generated market's futures, and the last date before any of them expires. */
function futuresMarket(seed: number) {
  const lines = randomMarket(seed, { days: 6, commandsPerDay: 50, thin: true }).filter(
    ({ type, product }) => product !== 'O' && ![...NOT_IN_TABLES, ...MEASURES, 'DeclareHoliday'].includes(type),
  );
  const cut = addDays(lines.flatMap(({ lastDay }) => lastDay ?? []).sort()[0], -1);
  return { cut, scenario: lines.filter(({ type, at }) => !REQUESTS.includes(type) || at > `${cut} 24`) };
}

it.each([1, 2, 3, 4, 5])(
  'market %i, cut at a day end and opened from its tables, goes on as the old one does',
  async (seed) => {
    const { cut, scenario } = futuresMarket(seed);
    const { old, moved } = await moveMarket(scenario, cut);
    expect(moved.events('OpeningLoaded')).toHaveLength(1);
    expect(daysAfter(moved, cut)).toEqual(daysAfter(old, cut));

    expect((await verify(moved.log)).fault).toBeUndefined();
    expect((await recompute(moved.log, RULES)).first).toBeUndefined();
    const { accounts, prices } = moved.tables();
    expect((await explainTables(moved.log, accounts, prices)).faults).toEqual([]);
  },
);

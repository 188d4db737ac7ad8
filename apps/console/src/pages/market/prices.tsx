import type { ReactNode } from 'react';
import type { Contract } from '../../api/answers';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { timeText } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Chart, type Line } from '../../parts/chart';
import { Card } from '../../parts/layout';
import { Await, Empty } from '../../parts/states';
import { useFilter } from '../../route';
import { useClock } from '../../session';
import { COMMON } from '../../words/common';
import { MARKET } from '../../words/pages';

const bandOf = (limits: Contract['limits'][]): Line[] =>
  limits.some(Boolean)
    ? [
        { name: MARKET.upper, look: 'limit', values: limits.map((each) => each?.upper) },
        { name: MARKET.lower, look: 'limit', values: limits.map((each) => each?.lower) },
      ]
    : [];

/** Settlement prices within each day's band, and today's live one after them. */
function ByDay({ symbol }: { symbol: string }): ReactNode {
  const [language, say] = [useLanguage(), useSay()];
  const { data: now } = useRead(READS.contractSoFar(symbol));
  const [today, history] = [useClock()?.now.slice(0, 10), useRead(READS.settlementPrices(symbol))];
  return (
    <Await of={history}>
      {({ items }) => {
        const days = items.toReversed().map(({ date, settlementPrice, limits }) => ({
          label: timeText(date, 'day', language),
          price: settlementPrice,
          limits,
        }));
        if (now?.livePrice && items[0]?.date !== today)
          days.push({ label: say(MARKET.today), price: now.livePrice, limits: now.limits });
        if (!days.some(({ price }) => price)) return <Empty of={COMMON.noDayEnd} />;
        const prices: Line = { name: COMMON.settlementPrice, look: 'main', values: days.map(({ price }) => price) };
        return (
          <Chart
            title={MARKET.prices}
            labels={days.map(({ label }) => label)}
            lines={[prices, ...bandOf(days.map(({ limits }) => limits))]}
          />
        );
      }}
    </Await>
  );
}

function ByTrade({ symbol }: { symbol: string }): ReactNode {
  const [language, today] = [useLanguage(), useClock()?.now.slice(0, 10)];
  return (
    <Await of={useRead(READS.tradePrices(symbol))}>
      {({ items }) => {
        const voided = new Set(items.map(({ voids }) => voids));
        const trades = items.filter(({ trade, voids }) => voids === undefined && !voided.has(trade)).toReversed();
        if (trades.length === 0) return <Empty of={MARKET.noTrades} />;
        return (
          <Chart
            title={MARKET.prices}
            stepped
            labels={trades.map(({ at }) => timeText(at, at.slice(0, 10) === today ? 'minute' : 'day', language))}
            lines={[{ name: COMMON.price, look: 'main', values: trades.map(({ price }) => price) }]}
          />
        );
      }}
    </Await>
  );
}

export function Prices({ symbol }: { symbol: string }): ReactNode {
  const say = useSay();
  const [view, setView] = useFilter('chart', 'days');
  const tools = (['days', 'latest'] as const).map((each) => (
    <button key={each} type="button" className="quiet" aria-pressed={view === each} onClick={() => setView(each)}>
      {say(MARKET[each])}
    </button>
  ));
  return (
    <Card title={MARKET.prices} tools={tools} span={6}>
      {view === 'days' ? <ByDay symbol={symbol} /> : <ByTrade symbol={symbol} />}
    </Card>
  );
}

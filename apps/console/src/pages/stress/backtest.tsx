import type { AnswerAt, Schemas } from '@payapay/client';
import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { timeText } from '../../format';
import { useLanguage } from '../../language';
import { Chart } from '../../parts/chart';
import { SIDE_COLUMN } from '../../parts/columns';
import { Card, Figures } from '../../parts/layout';
import { IdOptions, Options, Select } from '../../parts/select';
import { Await, Empty } from '../../parts/states';
import { Amount, Badge, Percent, Text, When } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { useFilter } from '../../route';
import { COMMON } from '../../words/common';
import { GUARANTEE } from '../../words/guarantee';
import { STRESS, STRESS_TABS } from '../../words/stress';
import { RiskAnswer, shareOf } from './parts';
import { STRESS_READS } from './reads';

type Answer = AnswerAt<'/v1/risk/backtest'>;
type Observation = Answer['rows'][number];

const LEVELS = { initial: STRESS.initial, minimum: COMMON.minimum };
/** Above this, chance is an unlikely cause of a count of breaches that is not 1% (X4). */
const KUPIEC_LIMIT = 3.841;

const lossOf = ({ gain }: Observation): bigint => BigInt(gain.replace('-', ''));
const excessOf = (row: Observation): bigint => lossOf(row) - BigInt(row.held);

function Kupiec({ kupiec, coverage }: Schemas['BacktestSide']): ReactNode {
  if (kupiec <= KUPIEC_LIMIT) return <Badge tone="good" of={STRESS.asExpected} />;
  return coverage < 0.99 ? <Badge tone="bad" of={STRESS.tooMany} /> : <Badge tone="good" of={STRESS.fewer} />;
}

function Moves({ of: { rows, observations, rateNeeded } }: { of: Answer }): ReactNode {
  const language = useLanguage();
  const breaches = rows.map((row) => (excessOf(row) > 0n ? row.gain : undefined));
  return (
    <>
      <Figures
        of={[
          [STRESS.observations, <Amount of={observations} />],
          [STRESS.breaches, <Amount of={breaches.filter(Boolean).length} />],
          [STRESS.rateNeeded, <Percent of={rateNeeded} />],
        ]}
      />
      <Chart
        title={STRESS_TABS.backtest}
        labels={rows.map(({ date }) => timeText(date, 'date', language))}
        lines={[
          { name: STRESS.gain, look: 'main', values: rows.map(({ gain }) => gain) },
          { name: STRESS.shortLimit, look: 'limit', values: rows.map(({ held }) => held) },
          { name: STRESS.longLimit, look: 'limit', values: rows.map(({ held }) => `${-BigInt(held)}`) },
          { name: STRESS.breach, look: 'breach', values: breaches },
        ]}
      />
    </>
  );
}

const Breaches = ({ of }: { of: Answer }): ReactNode => (
  <>
    <Card title={STRESS.sides} span={6} className="short">
      <WholeTable
        rows={(['long', 'short'] as const).map((side) => ({ side, ...of[side] }))}
        empty={STRESS.noBreaches}
        columns={[
          SIDE_COLUMN,
          [STRESS.breaches, 'breaches', 'number'],
          [STRESS.covered, ({ coverage }) => <Percent of={shareOf(coverage)} />, 'number'],
          [STRESS.worstExcess, 'worst', 'number'],
          [STRESS.kupiec, (side) => <Kupiec {...side} />],
        ]}
      />
    </Card>
    <Card title={STRESS.breachList} span={6}>
      <WholeTable
        rows={of.rows
          .filter((row) => excessOf(row) > 0n)
          .sort((a, b) => Number(excessOf(b) - excessOf(a)))
          .map((row) => ({ ...row, side: row.gain.startsWith('-') ? ('long' as const) : ('short' as const) }))}
        size={5}
        empty={STRESS.noBreaches}
        columns={[
          [COMMON.date, ({ date }) => <When of={date} />],
          SIDE_COLUMN,
          [COMMON.price, 'price', 'number'],
          [GUARANTEE.loss, (row) => <Amount of={lossOf(row)} />, 'number'],
          [STRESS.held, 'held', 'number'],
        ]}
      />
    </Card>
  </>
);

function Tested({ products }: { products: string[] }): ReactNode {
  const [[product, setProduct], [asked, setLevel]] = [useFilter('product', products[0]), useFilter('level', 'initial')];
  const level = asked === 'minimum' ? asked : 'initial';
  const loaded = useRead(STRESS_READS.backtest(product, level));
  // The last product's answer would pass for this one's.
  const shown = loaded.loading ? { ...loaded, data: undefined } : loaded;
  return (
    <>
      <Card title={STRESS_TABS.backtest} note={<Text of={STRESS.backtestAbout} />}>
        <div className="filters">
          <Select label={COMMON.product} value={product} onChange={setProduct}>
            <IdOptions of={products} />
          </Select>
          <Select label={STRESS.level} value={level} onChange={setLevel}>
            <Options of={LEVELS} />
          </Select>
        </div>
        <RiskAnswer of={shown}>{(answer) => <Moves of={answer} />}</RiskAnswer>
      </Card>
      {shown.data && <Breaches of={shown.data} />}
    </>
  );
}

export function Backtest(): ReactNode {
  const loaded = useRead(STRESS_READS.products());
  const futures = loaded.data?.items.filter(({ option }) => !option).map(({ product }) => product) ?? [];
  if (futures.length > 0) return <Tested products={futures} />;
  return (
    <Card title={STRESS_TABS.backtest}>
      <Await of={loaded}>{() => <Empty of={STRESS.noFutures} />}</Await>
    </Card>
  );
}

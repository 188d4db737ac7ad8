import type { Schemas } from '@payapay/client';
import type { CSSProperties, ReactNode } from 'react';
import { READS } from '../../api/reads';
import { shifted } from '../../format';
import { ACCOUNT_COLUMN, BROKER_COLUMN, STATUS_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { type Column, List } from '../../parts/table';
import { Id, Nothing, Percent, Text } from '../../parts/values';
import { COMMON } from '../../words/common';
import { RISK } from '../../words/pages';

type Covered = Pick<Schemas['BrokerRisk'], 'headroom' | 'coverage' | 'required' | 'minimum'>;

/** The bar is full at three times the minimum, which its tick marks. It warns below the requirement. */
function Gauge({ coverage, headroom, required, minimum }: Covered): ReactNode {
  if (coverage === undefined) return <Nothing />;
  const funds = BigInt(headroom) + BigInt(minimum);
  const tone = funds < BigInt(minimum) ? 'bad' : funds < BigInt(required) ? 'warn' : 'good';
  const share = `${Math.max(0, Math.min(100, Number(coverage) / 300))}%`;
  return (
    <span className={`gauge ${tone}`}>
      <i style={{ '--share': share } as CSSProperties} />
      <Percent of={shifted(`${BigInt(coverage) / 100n}`, -2)} />
    </span>
  );
}

const NEARNESS: Column<Covered>[] = [
  [RISK.coverage, (row) => <Gauge {...row} />],
  [RISK.headroom, 'headroom', 'number'],
];

const MARGINS: Column<Covered & { call: string }>[] = [
  [COMMON.minimum, 'minimum', 'number'],
  [COMMON.required, 'required', 'number'],
  [COMMON.call, 'call', 'number'],
];

export const AccountRanking = (): ReactNode => (
  <Card title={RISK.accounts} note={<Text of={RISK.asOf} />}>
    <List
      read={READS.accountsByRisk()}
      empty={RISK.noRisk}
      keyOf={({ account }) => account}
      columns={[
        ACCOUNT_COLUMN,
        BROKER_COLUMN,
        STATUS_COLUMN,
        ...NEARNESS,
        [COMMON.balance, 'balance', 'number'],
        ...MARGINS,
      ]}
    />
  </Card>
);

export const BrokerRanking = (): ReactNode => (
  <Card title={RISK.brokers} note={<Text of={RISK.lastDayEnd} />}>
    <List
      read={READS.brokersByRisk()}
      empty={COMMON.noDayEnd}
      columns={[
        [
          COMMON.broker,
          ({ broker, name }) => (
            <>
              <Id of={broker} /> <span className="note aside">{name && <Id of={name} />}</span>
            </>
          ),
        ],
        STATUS_COLUMN,
        ...NEARNESS,
        [COMMON.balance, 'balance', 'number'],
        [COMMON.collateral, 'collateral', 'number'],
        ...MARGINS,
      ]}
    />
  </Card>
);

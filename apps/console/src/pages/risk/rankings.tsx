import type { Schemas } from '@payapay/client';
import type { CSSProperties, ReactNode } from 'react';
import { READS } from '../../api/reads';
import { shifted } from '../../format';
import { ACCOUNT_COLUMN, BROKER_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { StandingBadges } from '../../parts/standing';
import { type Column, List } from '../../parts/table';
import { Amount, Nothing, Percent, Text } from '../../parts/values';
import { COMMON } from '../../words/common';
import { GUARANTEE } from '../../words/guarantee';
import { RISK } from '../../words/pages';
import { STANDING } from '../../words/standing';

type Covered = Pick<Schemas['LiveBroker'], 'headroom' | 'coverage' | 'required' | 'minimum'>;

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

const MARGINS: Column<Covered>[] = [
  [COMMON.minimum, 'minimum', 'number'],
  [COMMON.required, 'required', 'number'],
];

export const AccountRanking = (): ReactNode => (
  <Card title={RISK.accounts} className="lean" note={<Text of={STANDING.byLiveFunds} />}>
    <List
      read={READS.standings()}
      empty={STANDING.noRisk}
      keyOf={({ account }) => account}
      columns={[
        ACCOUNT_COLUMN,
        BROKER_COLUMN,
        [STANDING.now, (account) => <StandingBadges of={account} />],
        ...NEARNESS,
        [COMMON.usable, 'usable', 'number'],
        ...MARGINS,
        [STANDING.remainingCall, 'remaining', 'number'],
      ]}
    />
  </Card>
);

export const BrokerRanking = (): ReactNode => (
  <Card title={RISK.brokers} note={<Text of={STANDING.byClientsFunds} />}>
    <List
      read={READS.brokerStandings()}
      empty={GUARANTEE.noBrokers}
      keyOf={({ broker }) => broker}
      columns={[
        BROKER_COLUMN,
        [STANDING.now, ({ standing }) => <StandingBadges of={{ standing }} />],
        ...NEARNESS,
        [STANDING.clients, 'clients', 'number'],
        [GUARANTEE.cash, 'collateral', 'number'],
        ...MARGINS,
        [STANDING.remainingCall, ({ remaining = '0' }) => <Amount of={remaining} />, 'number'],
      ]}
    />
  </Card>
);

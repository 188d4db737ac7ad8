import type { Schemas } from '@payapay/client';
import type { CSSProperties, ReactNode } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { shifted, timeText } from '../../format';
import { useLanguage, useSay } from '../../language';
import { ACCOUNT_COLUMN, BROKER_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { StandingBadges } from '../../parts/standing';
import { type Column, List, PagedTable } from '../../parts/table';
import { Badge, Id, Nothing, Percent, StatusBadge, Text } from '../../parts/values';
import { COMMON } from '../../words/common';
import { RISK } from '../../words/pages';
import { STANDING } from '../../words/standing';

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

/** A broker is judged only at a day end (M9), so all but the meeting of its call is of that date. */
export function BrokerRanking(): ReactNode {
  const [say, language, brokers] = [useSay(), useLanguage(), usePaged(READS.brokersByRisk())];
  const date = brokers.data?.items[0]?.date;
  return (
    <Card title={RISK.brokers} note={date && say(STANDING.dayEndOf, { date: timeText(date, 'date', language) })}>
      <PagedTable
        of={brokers}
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
          [
            STANDING.thatDay,
            ({ status, callUnmet }) =>
              status === 'marginCall' && !callUnmet ? (
                <Badge tone="idle" of={STANDING.callMet} />
              ) : (
                <StatusBadge of={status} />
              ),
          ],
          ...NEARNESS,
          [COMMON.balance, 'balance', 'number'],
          [COMMON.collateral, 'collateral', 'number'],
          ...MARGINS,
          [COMMON.call, 'call', 'number'],
        ]}
      />
    </Card>
  );
}

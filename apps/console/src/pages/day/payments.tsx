import type { Schemas } from '@payapay/client';
import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { timeText } from '../../format';
import { useLanguage, useSay } from '../../language';
import { BROKER_COLUMN, PAYMENT_COLUMNS } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { type Column, PagedTable } from '../../parts/table';
import { Amount, When } from '../../parts/values';
import { PAYMENTS } from '../../words/day';
import { PARTIES } from '../../words/names';
import { DAY } from '../../words/pages';
import { DELIVERIES } from '../../words/sums';

const OCCASIONAL = ['collateral', 'fund', 'assessment'] as const;

const TOTAL_COLUMNS: Column<Schemas['BrokerPayments']>[] = [
  BROKER_COLUMN,
  [DAY.valueDate, ({ valueDate }) => <When of={valueDate} />],
  ...(['clients', 'brokerFees', ...OCCASIONAL] as const).map((party) => [PARTIES[party], party, 'gain'] as const),
  [
    DELIVERIES.net,
    ({ net }) => (
      <strong>
        <Amount of={net} signed />
      </strong>
    ),
    'number',
  ],
];

export function Payments(): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const [totals, all] = [usePaged(READS.paymentsByBroker()), usePaged(READS.payments())];
  const noteOn = (date?: string): ReactNode => date && say(PAYMENTS.ofDay, { date: timeText(date, 'date', language) });
  const unused = OCCASIONAL.filter((party) => totals.data?.items.every((total) => total[party] === '0'));
  return (
    <>
      <Card title={PAYMENTS.byBroker} note={noteOn(totals.data?.date)} span={7}>
        <PagedTable
          of={totals}
          columns={TOTAL_COLUMNS}
          hidden={unused.map((party) => PARTIES[party])}
          empty={DAY.noPayments}
        />
      </Card>
      <Card title={PAYMENTS.all} note={noteOn(all.data?.date)} span={5}>
        <PagedTable of={all} columns={PAYMENT_COLUMNS} empty={DAY.noPayments} />
      </Card>
    </>
  );
}

import type { Phrase } from '@payapay/kernel';
import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { ACCOUNT_COLUMN, BROKER_COLUMN, PAYMENT_COLUMNS, STATUS_COLUMN, SYMBOL_COLUMN } from '../../parts/columns';
import { useAsked } from '../../parts/filters';
import { Card, Figures } from '../../parts/layout';
import { Await } from '../../parts/states';
import { Amount, Change, Text, When } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { COMMON } from '../../words/common';
import { PRICE_SOURCES } from '../../words/names';
import { DAY, MARKET, RISK } from '../../words/pages';

const Part = ({ title, children }: { title: Phrase; children: ReactNode }): ReactNode => (
  <div>
    <h3>
      <Text of={title} />
    </h3>
    {children}
  </div>
);

const Outcome = (): ReactNode => (
  <Await of={useRead(READS.preview())}>
    {({ at, totals, prices, calls, brokers, payments }) => (
      <>
        <Figures
          of={[
            [DAY.dayEnd, <When of={at} part="date" />],
            [COMMON.variation, <Amount of={totals.variation} />],
            [COMMON.fees, <Amount of={totals.fees} />],
            [RISK.called, <Amount of={totals.called} />],
            [RISK.callTotal, <Amount of={totals.calls} />],
            [COMMON.deficit, <Amount of={totals.deficits} />],
            [RISK.forced, <Amount of={totals.forcedOrders} />],
          ]}
        />
        <div className="halves bounded">
          <Part title={COMMON.settlementPrice}>
            <WholeTable
              rows={prices}
              empty={DAY.noPrices}
              columns={[
                SYMBOL_COLUMN,
                [COMMON.price, 'price', 'number'],
                [MARKET.change, ({ previous, price }) => <Change from={previous} to={price} />, 'number'],
                [MARKET.source, ({ source }) => <Text of={PRICE_SOURCES[source]} />],
              ]}
            />
          </Part>
          <Part title={DAY.payments}>
            <WholeTable rows={payments} columns={PAYMENT_COLUMNS} empty={DAY.noPayments} />
          </Part>
          <Part title={DAY.largestCalls}>
            <WholeTable
              rows={calls}
              empty={RISK.nobody}
              columns={[
                ACCOUNT_COLUMN,
                [COMMON.balance, 'funds', 'number'],
                [COMMON.required, 'required', 'number'],
                [COMMON.call, 'amount', 'number'],
              ]}
            />
          </Part>
          <Part title={DAY.brokers}>
            <WholeTable
              rows={brokers}
              empty={RISK.nobody}
              columns={[
                BROKER_COLUMN,
                STATUS_COLUMN,
                [COMMON.required, 'required', 'number'],
                [COMMON.call, 'call', 'number'],
              ]}
            />
          </Part>
        </div>
      </>
    )}
  </Await>
);

/** It rebuilds the market, so it runs only when asked. */
export function DayEndPreview(): ReactNode {
  const [asked, ask] = useAsked();
  const tools = (
    <button type="button" className="primary" onClick={() => ask({})}>
      <Text of={DAY.runPreview} />
    </button>
  );
  return (
    <Card title={DAY.preview} note={<Text of={DAY.previewAbout} />} tools={tools}>
      {asked && <Outcome key={asked.turn} />}
    </Card>
  );
}

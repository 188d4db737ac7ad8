import type { AnswerAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { Card, Figures } from '../../parts/layout';
import { Await } from '../../parts/states';
import { Amount, Badge, Id, When } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { BOOKS } from '../../words/books';
import { COMMON } from '../../words/common';
import { fieldName } from '../../words/fields';
import { DIFFERENCES, FILES } from '../../words/files';
import { Reading, ROW_COLUMN } from './faults';
import { type Upload, uploaded } from './reads';

export const BankDifferences = ({ of }: { of: AnswerAt<'/v1/client-money/proof'>['differences'] }): ReactNode => (
  <WholeTable
    rows={of}
    empty={FILES.noDifferences}
    columns={[
      ROW_COLUMN,
      [COMMON.kind, ({ kind }) => <Badge tone="bad" of={DIFFERENCES[kind]} />],
      [COMMON.date, ({ date }) => <When of={date} />],
      [fieldName('party'), ({ party }) => <Id of={party} />],
      [fieldName('reference'), ({ reference }) => <Id of={reference} />],
      [fieldName('paymentOrder'), ({ paymentOrder }) => <Id of={paymentOrder ? `PO-${paymentOrder}` : undefined} />],
      [BOOKS.atBank, 'atBank', 'number'],
      [BOOKS.inBooks, 'inMarket', 'number'],
    ]}
  />
);

export const BankComparison = (upload: Upload): ReactNode => (
  <Card title={FILES.comparison}>
    <Await of={useRead(uploaded('/v1/files/bank', upload))}>
      {({ comparison, ...reading }) => (
        <Reading of={reading}>
          <Figures
            of={[
              [COMMON.from, <When of={comparison?.from} />],
              [COMMON.to, <When of={comparison?.to} />],
              [FILES.matched, <Amount of={comparison?.matched} />],
              [FILES.differences, <Amount of={comparison?.differences.length} />],
            ]}
          />
          <BankDifferences of={comparison?.differences ?? []} />
        </Reading>
      )}
    </Await>
  </Card>
);

export const PositionsComparison = (upload: Upload): ReactNode => (
  <Card title={FILES.comparison}>
    <Await of={useRead(uploaded('/v1/files/positions', upload))}>
      {({ comparison, ...reading }) => (
        <Reading of={reading}>
          <Figures
            of={[
              [FILES.matched, <Amount of={comparison?.matched} />],
              [FILES.differences, <Amount of={comparison?.differences.length} />],
            ]}
          />
          <WholeTable
            rows={comparison?.differences ?? []}
            empty={FILES.noDifferences}
            columns={[
              ROW_COLUMN,
              [COMMON.account, ({ account }) => <Id of={account} />],
              [COMMON.symbol, ({ symbol }) => <Id of={symbol} />],
              [FILES.inFile, 'inFile', 'number'],
              [FILES.inMarket, 'inMarket', 'number'],
            ]}
          />
        </Reading>
      )}
    </Await>
  </Card>
);

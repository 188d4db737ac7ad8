import type { AnswerAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { useLanguage, useSay } from '../../language';
import { Filters, useFilterForm } from '../../parts/filters';
import { Card, Figures, Input } from '../../parts/layout';
import { SaveButton } from '../../parts/save-button';
import { IdOptions, Select } from '../../parts/select';
import { Await, Empty } from '../../parts/states';
import { type Column, List } from '../../parts/table';
import { Amount, Id, Text, When } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { typedTime } from '../../searching';
import { BOOKS, CHARGES, RECIPIENTS } from '../../words/books';
import { COMMON } from '../../words/common';
import { fieldName } from '../../words/fields';
import { GUARANTEE } from '../../words/guarantee';
import { BOOKS_READS } from './reads';

type Invoice = AnswerAt<'/v1/brokers/{broker}/invoice'>;
type Line = Invoice['lines'][number];

const LINE_COLUMNS: Column<Line>[] = [
  [COMMON.date, ({ date }) => <When of={date} />],
  [COMMON.kind, ({ kind }) => <Text of={CHARGES[kind]} />],
  ...(Object.keys(RECIPIENTS) as (keyof Line['fees'])[]).map((recipient): Column<Line> => [
    RECIPIENTS[recipient],
    ({ fees }) => <Amount of={fees[recipient]} />,
    'number',
  ]),
  [BOOKS.total, 'total', 'number'],
];

function Sheet({ of: { broker, brokerName, from, to, total, earnings, lines } }: { of: Invoice }): ReactNode {
  const parameters = { path: { broker }, query: { from, to, lang: useLanguage() } };
  return (
    <>
      <div className="subject">
        <strong>
          <Id of={brokerName ?? broker} />
        </strong>
        <span>
          <When of={from} /> – <When of={to} />
        </span>
        <div className="tools">
          <SaveButton
            label={BOOKS.print}
            name={`invoice-${broker}.html`}
            fetchFile={(client) => client.file('/v1/brokers/{broker}/invoice/page', parameters)}
          />
        </div>
      </div>
      <Figures
        of={[
          [BOOKS.charged, <Amount of={total} />],
          [BOOKS.heldBefore, <Amount of={earnings.opening} />],
          [BOOKS.earned, <Amount of={earnings.earned} />],
          [BOOKS.paidOut, <Amount of={earnings.paidOut} />],
          [BOOKS.heldAfter, <Amount of={earnings.closing} />],
        ]}
      />
      <WholeTable rows={lines} size={10} columns={LINE_COLUMNS} empty={BOOKS.noCharges} />
    </>
  );
}

const Asked = ({ broker, from, to }: Record<'broker' | 'from' | 'to', string>): ReactNode => (
  <Await of={useRead(BOOKS_READS.invoice(broker, typedTime(from, ''), typedTime(to, '')))}>
    {(invoice) => <Sheet of={invoice} />}
  </Await>
);

function Chosen({ brokers }: { brokers: string[] }): ReactNode {
  const [say, form] = [useSay(), useFilterForm({ broker: brokers[0] ?? '', from: '', to: '' })];
  return (
    <>
      <Filters button={COMMON.show} onSubmit={form.submit}>
        {brokers.length > 1 && (
          <Select label={COMMON.broker} {...form.field('broker')}>
            <IdOptions of={brokers} />
          </Select>
        )}
        <Input label={COMMON.from} placeholder={say(BOOKS.thisMonth)} {...form.field('from')} />
        <Input label={COMMON.to} placeholder={say(BOOKS.now)} {...form.field('to')} />
      </Filters>
      <Asked key={form.turn} {...form.filters} />
    </>
  );
}

const Unpaid = (): ReactNode => (
  <Card title={BOOKS.recipients}>
    <List
      read={BOOKS_READS.recipients()}
      empty={GUARANTEE.noBrokers}
      columns={[
        [
          BOOKS.payee,
          ({ recipient, broker, warehouse }) => (
            <>
              <Text of={RECIPIENTS[recipient]} /> {(broker ?? warehouse) && <Id of={broker ?? warehouse} />}
            </>
          ),
        ],
        [COMMON.amount, 'earned', 'number'],
        [fieldName('name'), ({ name }) => <Id of={name} />],
        [fieldName('iban'), ({ iban }) => <Id of={iban} />],
        [
          COMMON.action,
          ({ recipient, broker, warehouse, earned }) =>
            BigInt(earned) > 0n && (
              <Act type="PayOutFees" label={BOOKS.payOut} given={{ recipient, broker, warehouse, amount: earned }} />
            ),
          'tool',
        ],
      ]}
    />
  </Card>
);

/** A broker's list of brokers holds only itself. */
export const Invoices = (): ReactNode => (
  <>
    <Card title={BOOKS.invoice} note={<Text of={BOOKS.invoiceAbout} />}>
      <Await of={useRead(BOOKS_READS.brokers())}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty of={GUARANTEE.noBrokers} />
          ) : (
            <Chosen brokers={items.map(({ broker }) => broker)} />
          )
        }
      </Await>
    </Card>
    <Unpaid />
  </>
);

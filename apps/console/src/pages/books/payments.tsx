import type { AnswerAt, Client } from '@payapay/client';
import type { PaymentStatus } from '@payapay/messages';
import type { ReactNode } from 'react';
import { usePaged } from '../../api/use-read';
import { Act } from '../../commands/act';
import { grouped } from '../../format';
import { useLanguage, useSay } from '../../language';
import { TIME_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { SaveButton } from '../../parts/save-button';
import { Options, Select } from '../../parts/select';
import { type Column, List, PagedTable } from '../../parts/table';
import { AccountLink, Badge, Id, Text, type Tone } from '../../parts/values';
import { linkTo, useFilter, withFilters } from '../../route';
import { useMe, useOversees } from '../../session';
import { useKept } from '../../use-kept';
import { BOOKS, BOOKS_TABS, HOLDS, LEDGERS, PAYMENT_STATUSES, RECIPIENTS } from '../../words/books';
import { COMMON } from '../../words/common';
import { fieldName } from '../../words/fields';
import { FILES } from '../../words/files';
import { PARTIES } from '../../words/names';
import { BOOKS_READS } from './reads';

type Order = Omit<AnswerAt<'/v1/payment-orders/due'>['items'][number], 'name' | 'iban' | 'held'>;

const TONES: Record<PaymentStatus, Tone> = { due: 'warn', sent: 'idle', confirmed: 'good', failed: 'bad' };

function Payee({ kind, account, broker, recipient, warehouse }: Order): ReactNode {
  if (account !== undefined) return <AccountLink of={account} />;
  const ofFund = broker === undefined ? LEDGERS.capital : PARTIES.fund;
  const ofFees = recipient && (recipient === 'broker' ? PARTIES.brokerFees : RECIPIENTS[recipient]);
  const id = broker ?? warehouse;
  return (
    <>
      <Text of={ofFees ?? (kind === 'FundPaidOut' ? ofFund : PARTIES.collateral)} />{' '}
      {id !== undefined && <Id of={id} />}
    </>
  );
}

const ORDER_COLUMNS: Column<Order>[] = [
  [fieldName('paymentOrder'), ({ paymentOrder }) => <Id of={`PO-${paymentOrder}`} />],
  [BOOKS.payee, (order) => <Payee {...order} />],
  [COMMON.amount, 'amount', 'number'],
];

const givenOf = ({ paymentOrder }: Order): { paymentOrder: string } => ({ paymentOrder: `${paymentOrder}` });

const bankFile = (file: string, edition: 'original' | 'copy') => ({
  name: `payments-${file}-${edition}.csv`,
  fetchFile: (client: Client) => client.file('/v1/payment-files/{file}/csv', { path: { file }, query: { edition } }),
});

/** Only the tab that made a file is offered its original, and only until it is saved. All else is a copy. */
function Due(): ReactNode {
  const [say, language, due] = [useSay(), useLanguage(), usePaged(BOOKS_READS.due())];
  const [unsaved, setUnsaved] = useKept('unsaved-bank-file');
  const send = unsaved === undefined && !!due.data?.items.length && (
    <Act type="SendPayments" onDone={({ paymentFile }) => setUnsaved(paymentFile?.toString())} />
  );
  return (
    <Card title={BOOKS.due} note={say(BOOKS.dueAbout)} tools={send}>
      {unsaved !== undefined && (
        <div className="notice warn" role="status">
          <strong>{say(BOOKS.made, { file: grouped(unsaved, language) })}</strong>
          <span className="together">
            <SaveButton
              label={BOOKS.original}
              {...bankFile(unsaved, 'original')}
              onSaved={() => setUnsaved(undefined)}
            />
            <button type="button" className="quiet" onClick={() => setUnsaved(undefined)}>
              {say(BOOKS.forgo)}
            </button>
          </span>
        </div>
      )}
      <PagedTable
        of={due}
        empty={BOOKS.noneDue}
        keyOf={({ paymentOrder }) => paymentOrder}
        columns={[
          ...ORDER_COLUMNS,
          [COMMON.status, ({ held }) => <Badge tone={held ? 'bad' : 'good'} of={held ? HOLDS[held] : BOOKS.ready} />],
          [fieldName('name'), ({ name }) => <Id of={name} />],
          [fieldName('iban'), ({ iban }) => <Id of={iban} />],
          [
            COMMON.action,
            (order) => (
              <>
                {order.held === 'noIban' && order.account !== undefined && (
                  <Act type="SetAccountDetails" given={{ account: order.account }} />
                )}
                {order.held === 'newIban' && (
                  <Act type="RedirectPayment" label={BOOKS.redirect} given={givenOf(order)} />
                )}
              </>
            ),
            'tool',
          ],
        ]}
      />
    </Card>
  );
}

function AtBank(): ReactNode {
  const answer = useMe().commands.includes('ConfirmPayment') && (
    <a href={withFilters(linkTo('books', 'files'), { kind: 'payment-answers' })}>
      <Text of={BOOKS.importAnswer} />
    </a>
  );
  return (
    <Card title={BOOKS.files} note={<Text of={BOOKS.filesAbout} />} tools={answer}>
      <List
        read={BOOKS_READS.files()}
        empty={BOOKS.noFiles}
        keyOf={({ paymentFile }) => paymentFile}
        columns={[
          [FILES.file, 'paymentFile'],
          TIME_COLUMN,
          [BOOKS.unanswered, 'unanswered', 'number'],
          [COMMON.amount, 'amount', 'number'],
          [
            COMMON.action,
            ({ paymentFile }) => <SaveButton label={BOOKS.copy} {...bankFile(`${paymentFile}`, 'copy')} />,
            'tool',
          ],
        ]}
      />
    </Card>
  );
}

function Orders(): ReactNode {
  const [asked, setStatus] = useFilter('status');
  const status = Object.hasOwn(PAYMENT_STATUSES, asked) ? (asked as PaymentStatus) : undefined;
  const filter = (
    <Select label={COMMON.status} value={status ?? ''} onChange={setStatus}>
      <Options of={{ '': BOOKS.all, ...PAYMENT_STATUSES }} />
    </Select>
  );
  return (
    <Card title={BOOKS_TABS.payments} tools={filter}>
      <List
        read={BOOKS_READS.orders(status)}
        empty={BOOKS.noOrders}
        keyOf={({ paymentOrder }) => paymentOrder}
        columns={[
          ...ORDER_COLUMNS,
          [COMMON.status, (order) => <Badge tone={TONES[order.status]} of={PAYMENT_STATUSES[order.status]} />],
          TIME_COLUMN,
          [fieldName('reference'), ({ reference }) => <Id of={reference} />],
          [FILES.file, 'paymentFile', 'number'],
          [
            COMMON.action,
            (order) =>
              (order.status === 'due' || order.status === 'sent') && (
                <>
                  <Act type="ConfirmPayment" label={BOOKS.confirm} given={givenOf(order)} />
                  <Act type="FailPayment" label={BOOKS.fail} given={givenOf(order)} />
                </>
              ),
            'tool',
          ],
        ]}
      />
    </Card>
  );
}

export function Payments(): ReactNode {
  const oversees = useOversees();
  return (
    <>
      {oversees && <Due />}
      {oversees && <AtBank />}
      <Orders />
    </>
  );
}

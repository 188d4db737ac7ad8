import type { AccountFigure } from '@payapay/audit';
import type { Schemas } from '@payapay/client';
import { type ReactNode, useState } from 'react';
import type { Account, AccountDay } from '../../api/answers';
import { download, type Trouble, troubleOf } from '../../api/client';
import { READS, withoutBlanks } from '../../api/reads';
import type { Paged } from '../../api/use-read';
import { Act } from '../../commands/act';
import { Figure } from '../../explain/figure';
import { digitsIn } from '../../format';
import { useLanguage, useSay } from '../../language';
import { ORDER_STATUS_COLUMN, SIDE_COLUMN, STATUS_COLUMN, SYMBOL_COLUMN, TIME_COLUMN } from '../../parts/columns';
import { Filters } from '../../parts/filters';
import { Card, Input } from '../../parts/layout';
import { TroubleNote } from '../../parts/states';
import { type Column, List, Pager, Table } from '../../parts/table';
import { Amount, Id, Text, When } from '../../parts/values';
import { useClock, useOversees } from '../../session';
import { COMMON } from '../../words/common';
import { KINDS } from '../../words/names';
import { ACCOUNT, ACCOUNT_TABS, MARKET } from '../../words/pages';

const explained = (figure: AccountFigure, signed = false): Column<AccountDay> => [
  COMMON[figure],
  (day) => <Figure of={day[figure]} signed={signed} question={{ figure, account: day.account, date: day.date }} />,
  'number',
];

export const Days = ({ account }: { account: string }): ReactNode => (
  <Card title={ACCOUNT_TABS.days} note={<Text of={ACCOUNT.explainHint} />}>
    <List
      read={READS.accountDays(account)}
      empty={COMMON.noDayEnd}
      keyOf={({ date }) => date}
      columns={[
        [COMMON.date, ({ date }) => <When of={date} />],
        STATUS_COLUMN,
        [ACCOUNT.deposits, 'deposits', 'number'],
        [ACCOUNT.withdrawals, 'withdrawals', 'number'],
        explained('variation', true),
        explained('premium', true),
        explained('delivery', true),
        ...(['fees', 'balance', 'required', 'minimum', 'call'] as const).map((figure) => explained(figure)),
      ]}
    />
  </Card>
);

const ORDER_COLUMNS: Column<Schemas['OpenOrder']>[] = [
  [COMMON.order, ({ order }) => <Id of={order} />],
  SYMBOL_COLUMN,
  SIDE_COLUMN,
  [
    COMMON.price,
    ({ price }) => (price === undefined ? <Text of={ACCOUNT.marketOrder} /> : <Amount of={price} />),
    'number',
  ],
  [ACCOUNT.stop, 'stopPrice', 'number'],
  [COMMON.quantity, 'quantity', 'number'],
  [COMMON.filled, 'filled', 'number'],
];

export const Orders = ({ of: { account, orders }, pages }: { of: Account; pages: Paged<Account> }): ReactNode => (
  <>
    <Card title={ACCOUNT.openOrders} tools={orders.length > 0 && <Act type="CancelOrders" given={{ account }} />}>
      <Table
        rows={orders}
        empty={ACCOUNT.noOrders}
        keyOf={({ order }) => order}
        columns={[
          ...ORDER_COLUMNS,
          [
            COMMON.action,
            ({ order }) => (
              <>
                <Act type="AmendOrder" label={ACCOUNT.amend} given={{ order }} />
                <Act type="CancelOrder" label={ACCOUNT.cancel} given={{ order }} />
              </>
            ),
            'tool',
          ],
        ]}
      />
      <Pager of={pages} />
    </Card>
    <Card title={ACCOUNT.allOrders}>
      <List
        read={READS.accountOrders(account)}
        empty={ACCOUNT.noOrders}
        columns={[TIME_COLUMN, ...ORDER_COLUMNS, ORDER_STATUS_COLUMN]}
      />
    </Card>
  </>
);

export function Trades({ account }: { account: string }): ReactNode {
  const [oversees, today = ''] = [useOversees(), useClock()?.now.slice(0, 10)];
  return (
    <Card title={ACCOUNT_TABS.trades}>
      <List
        read={READS.accountTrades(account)}
        empty={MARKET.noTrades}
        keyOf={({ trade, side }) => `${side} ${trade}`}
        columns={[
          TIME_COLUMN,
          [COMMON.trade, ({ trade }) => <Id of={trade} />],
          SYMBOL_COLUMN,
          SIDE_COLUMN,
          [COMMON.kind, ({ kind }) => <Text of={KINDS[kind]} />],
          [COMMON.price, 'price', 'number'],
          [COMMON.quantity, 'quantity', 'number'],
          [COMMON.value, 'value', 'number'],
          [COMMON.fees, 'fees', 'number'],
          [
            COMMON.action,
            ({ trade, at, kind }) =>
              kind !== 'bust' &&
              (oversees ? (
                at.startsWith(today) && <Act type="BustTrade" label={ACCOUNT.bust} given={{ trade }} />
              ) : (
                <Act type="ObjectToTrade" label={ACCOUNT.object} given={{ trade, account }} />
              )),
            'tool',
          ],
        ]}
      />
    </Card>
  );
}

export function Statement({ account }: { account: string }): ReactNode {
  const [say, lang, today = ''] = [useSay(), useLanguage(), useClock()?.now.slice(0, 10)];
  const [from, setFrom] = useState(today && digitsIn(`${today.slice(0, 8)}01`, lang));
  const [to, setTo] = useState(digitsIn(today, lang));
  const [trouble, setTrouble] = useState<Trouble>();
  const fetchAs = (format: 'html' | 'csv'): void => {
    setTrouble(undefined);
    const parameters = { path: { account }, query: withoutBlanks({ from, to, lang, format }) };
    download(
      (client) => client.file('/v1/accounts/{account}/statement', parameters),
      `statement-${account}.${format}`,
    ).catch((error: unknown) => setTrouble(troubleOf(error)));
  };
  return (
    <Card title={ACCOUNT_TABS.statement} note={say(ACCOUNT.statementAbout)}>
      <Filters button={ACCOUNT.html} onSubmit={() => fetchAs('html')}>
        <Input label={COMMON.from} value={from} onChange={setFrom} />
        <Input label={COMMON.to} value={to} onChange={setTo} />
        <button type="button" onClick={() => fetchAs('csv')}>
          {say(ACCOUNT.csv)}
        </button>
      </Filters>
      {trouble && <TroubleNote of={trouble} />}
    </Card>
  );
}

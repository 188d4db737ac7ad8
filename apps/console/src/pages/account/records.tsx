import type { Schemas } from '@payapay/client';
import { type ReactNode, useState } from 'react';
import type { Account } from '../../api/answers';
import { download, type Trouble, troubleOf } from '../../api/client';
import { READS, withoutBlanks } from '../../api/reads';
import type { Paged } from '../../api/use-read';
import { Act } from '../../commands/act';
import { pagesOf } from '../../csv/pages';
import { digitsIn } from '../../format';
import { useLanguage, useSay } from '../../language';
import { ORDER_STATUS_COLUMN, SIDE_COLUMN, SYMBOL_COLUMN, TIME_COLUMN } from '../../parts/columns';
import { Filters, useFilterForm } from '../../parts/filters';
import { Card, Input } from '../../parts/layout';
import { TroubleNote } from '../../parts/states';
import { type Column, List, Pager, PartOfTable } from '../../parts/table';
import { Amount, Id, Text } from '../../parts/values';
import { typedTime } from '../../searching';
import { useClock, useOversees } from '../../session';
import { COMMON } from '../../words/common';
import { KINDS } from '../../words/names';
import { ACCOUNT, ACCOUNT_TABS, MARKET } from '../../words/pages';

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
      <PartOfTable
        pages={pagesOf(pages.read, (page) => page.orders)}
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

export function Statement({ account, today }: { account: string; today: string }): ReactNode {
  const [say, lang] = [useSay(), useLanguage()];
  const period = useFilterForm({ from: digitsIn(`${today.slice(0, 8)}01`, lang), to: digitsIn(today, lang) });
  const [from, to] = [period.field('from'), period.field('to')];
  const [trouble, setTrouble] = useState<Trouble>();
  const fetchAs = (format: 'html' | 'csv'): void => {
    setTrouble(undefined);
    period.submit();
    const dates = { from: typedTime(from.value, today), to: typedTime(to.value, today) };
    const parameters = { path: { account }, query: withoutBlanks({ ...dates, lang, format }) };
    download(
      (client) => client.file('/v1/accounts/{account}/statement', parameters),
      `statement-${account}.${format}`,
    ).catch((error: unknown) => setTrouble(troubleOf(error)));
  };
  return (
    <Card title={ACCOUNT_TABS.statement} note={say(ACCOUNT.statementAbout)}>
      <Filters button={ACCOUNT.html} onSubmit={() => fetchAs('html')}>
        <Input label={COMMON.from} {...from} />
        <Input label={COMMON.to} {...to} />
        <button type="button" onClick={() => fetchAs('csv')}>
          {say(ACCOUNT.csv)}
        </button>
      </Filters>
      {trouble && <TroubleNote of={trouble} />}
    </Card>
  );
}

import { type ReactNode, useEffect } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { CommandForm } from '../../commands/form';
import { ACCOUNT_COLUMN, BROKER_COLUMN } from '../../parts/columns';
import { Card, Search, tabOf, Tabs } from '../../parts/layout';
import { WithAccount } from '../../parts/meant';
import { Await } from '../../parts/states';
import { PagedTable } from '../../parts/table';
import { linkTo, useFilter } from '../../route';
import { useClock, useMe } from '../../session';
import '../../styles/account.css';
import { useSettled } from '../../use-settled';
import { EVENTS } from '../../words/declared';
import { ACCOUNT, ACCOUNT_TABS } from '../../words/pages';
import { Days } from './days';
import { Deliveries } from './deliveries';
import { Obligations } from './obligations';
import { Orders, Statement, Trades } from './records';
import { AccountHead, History, Positions } from './overview';
import { WhatIf } from './what-if';

function Accounts(): ReactNode {
  const [search, setSearch] = useFilter('search');
  const [{ commands }, accounts] = [useMe(), usePaged(READS.accounts(useSettled(search)))];
  return (
    <>
      <Card
        title={ACCOUNT.accounts}
        span={6}
        tools={<Search label={ACCOUNT.search} value={search} onChange={setSearch} />}
      >
        <PagedTable of={accounts} columns={[ACCOUNT_COLUMN, BROKER_COLUMN]} empty={ACCOUNT.noAccounts} />
      </Card>
      {commands.includes('OpenAccount') && (
        <Card title={EVENTS.OpenAccount} span={6} className="short">
          <CommandForm type="OpenAccount" onDone={accounts.again} />
        </Card>
      )}
    </>
  );
}

function GoTo({ link }: { link: string }): ReactNode {
  useEffect(() => location.replace(link), [link]);
  return null;
}

/** An id that the market does not know as it stands: the account that was meant is opened, if there is one. */
const Misspelt = ({ id, tab }: { id: string; tab: string }): ReactNode => (
  <div className="alone">
    <WithAccount typed={id} link={(account) => linkTo('account', account, tab)}>
      {(account) => <GoTo link={linkTo('account', account, tab)} />}
    </WithAccount>
  </div>
);

function OneAccount({ id, tab }: { id: string; tab: keyof typeof ACCOUNT_TABS }): ReactNode {
  const loaded = usePaged(READS.account(id), ({ orders }) => orders);
  const today = useClock()?.now.slice(0, 10);
  const account = loaded.data;
  return (
    <>
      <section className="card span-12">
        {loaded.trouble?.status === 404 ? (
          <Misspelt id={id} tab={tab} />
        ) : (
          <Await of={loaded}>{(now) => <AccountHead of={now} />}</Await>
        )}
      </section>
      {account && (
        <>
          <History account={id} />
          <Positions of={account} />
          <Obligations account={id} />
          <Tabs names={ACCOUNT_TABS} current={tab} link={(name) => linkTo('account', id, name)} />
          {tab === 'days' && <Days account={id} />}
          {tab === 'orders' && <Orders of={account} pages={loaded} />}
          {tab === 'trades' && <Trades account={id} />}
          {tab === 'deliveries' && <Deliveries account={id} />}
          {tab === 'statement' && today && <Statement account={id} today={today} />}
          {tab === 'what-if' && <WhatIf account={id} />}
        </>
      )}
    </>
  );
}

export const AccountPage = ({ route: [id, tab] }: { route: string[] }): ReactNode =>
  id === undefined ? <Accounts /> : <OneAccount key={id} id={id} tab={tabOf(ACCOUNT_TABS, tab, 'days')} />;

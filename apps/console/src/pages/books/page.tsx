import type { ReactNode } from 'react';
import { tabOf, Tabs } from '../../parts/layout';
import { linkTo } from '../../route';
import { useOversees } from '../../session';
import '../../styles/books.css';
import { BOOKS_TABS } from '../../words/books';
import type { Phrases } from '../../words/phrase';
import { Files } from '../files/files';
import { TrialBalance } from './balances';
import { ClientMoney } from './client-money';
import { Invoices } from './invoices';
import { Payments } from './payments';

const BROKERS_TABS = { payments: BOOKS_TABS.payments, invoices: BOOKS_TABS.invoices, files: BOOKS_TABS.files };

export function BooksPage({ route: [asked] }: { route: string[] }): ReactNode {
  const oversees = useOversees();
  const names: Phrases = oversees ? BOOKS_TABS : BROKERS_TABS;
  const tab = tabOf(names, asked, oversees ? 'balances' : 'payments');
  return (
    <>
      <Tabs names={names} current={tab} link={(name) => linkTo('books', name)} />
      {tab === 'balances' && <TrialBalance />}
      {tab === 'payments' && <Payments />}
      {tab === 'invoices' && <Invoices />}
      {tab === 'client-money' && <ClientMoney />}
      {tab === 'files' && <Files />}
    </>
  );
}

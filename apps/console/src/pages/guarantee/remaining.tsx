import type { Schemas } from '@payapay/client';
import type { ReactNode } from 'react';
import type { Paged } from '../../api/use-read';
import { Act } from '../../commands/act';
import { grouped } from '../../format';
import { useLanguage } from '../../language';
import { ACCOUNT_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { type Column, PagedTable } from '../../parts/table';
import { Badge, Text } from '../../parts/values';
import { useClock } from '../../session';
import { COMMON } from '../../words/common';
import { GUARANTEE } from '../../words/guarantee';
import type { Progress } from './reads';

type Remaining = Schemas['RemainingAccount'];

/** The first thing that keeps an account where it is. */
function Standing({ forced, portfolio, portable, positions, unsettled, debt }: Remaining): ReactNode {
  if (portable) return <Badge tone="good" of={GUARANTEE.portable} />;
  if (forced) return <Badge tone="warn" of={GUARANTEE.forced} />;
  if (portfolio !== undefined) return <Badge tone="warn" of={GUARANTEE.offered} />;
  if (positions > 0) return <Badge tone="bad" of={GUARANTEE.holding} />;
  if (unsettled) return <Badge tone="warn" of={GUARANTEE.awaitsSettlement} />;
  return <Badge tone="idle" of={debt === '0' ? GUARANTEE.called : GUARANTEE.debtor} />;
}

function Commands({ account, balance, debt, forced, portfolio, positions }: Remaining): ReactNode {
  // Every broker sees an offer's id, so it must not tell whose the positions are.
  const newId = `P-${useClock()?.entry ?? 0}`;
  const owes = debt !== '0' || balance.startsWith('-');
  if (forced || portfolio !== undefined) return null;
  return (
    <>
      {positions > 0 && <Act type="OfferPortfolio" label={GUARANTEE.offer} given={{ portfolio: newId, account }} />}
      {positions > 0 && <Act type="TearUp" label={GUARANTEE.tearUp} given={{ account }} />}
      {!owes && <Act type="MoveAccount" label={GUARANTEE.move} given={{ account }} />}
      {owes && positions === 0 && <Act type="Deposit" given={{ account }} />}
    </>
  );
}

const COLUMNS: Column<Remaining>[] = [
  ACCOUNT_COLUMN,
  [COMMON.status, (row) => <Standing {...row} />],
  [COMMON.balance, 'balance', 'number'],
  [COMMON.debt, 'debt', 'number'],
];
const COMMANDS: Column<Remaining> = [COMMON.action, (row) => <Commands {...row} />, 'tool'];

export function RemainingAccounts({ of, declared }: { of: Paged<Progress>; declared: boolean }): ReactNode {
  const [language, unexamined] = [useLanguage(), of.data?.unexamined ?? 0];
  return (
    <Card title={GUARANTEE.accounts}>
      {unexamined > 0 && (
        <p className="notice warn">
          <Text of={GUARANTEE.unexamined} values={{ count: grouped(unexamined, language) }} />
        </p>
      )}
      <PagedTable
        of={of}
        empty={GUARANTEE.noAccounts}
        keyOf={({ account }) => account}
        columns={declared ? [...COLUMNS, COMMANDS] : COLUMNS}
      />
    </Card>
  );
}

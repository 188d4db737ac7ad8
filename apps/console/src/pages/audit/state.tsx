import { type ReactNode, useState } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { digitsIn } from '../../format';
import { useLanguage } from '../../language';
import { ACCOUNT_COLUMN, BROKER_COLUMN, CONTRACT_COLUMNS, STATUS_COLUMN } from '../../parts/columns';
import { Filters, useAsked } from '../../parts/filters';
import { Card, Figures, Input } from '../../parts/layout';
import { Await } from '../../parts/states';
import { Pager, Table } from '../../parts/table';
import { Amount, Id, Text, When } from '../../parts/values';
import { COMMON } from '../../words/common';
import { ACCOUNT, AUDIT, AUDIT_TABS } from '../../words/pages';

function Then({ at, account }: { at: string; account: string }): ReactNode {
  const state = usePaged(READS.state(at, account));
  return (
    <>
      <Await of={state}>
        {({ position, lastSeal, logEndsAt, contracts, accounts, ...then }) => (
          <>
            <Figures
              of={[
                [COMMON.time, <When of={then.at} />],
                [COMMON.entry, <Amount of={position.number} />],
                [AUDIT.lastSeal, <When of={lastSeal?.date} />],
                [AUDIT.logEnds, <When of={logEndsAt} />],
              ]}
            />
            {contracts && contracts.length > 0 && (
              <Table rows={contracts} columns={CONTRACT_COLUMNS} empty={AUDIT.nothingThen} />
            )}
            <Table
              rows={accounts}
              empty={AUDIT.nothingThen}
              columns={[
                ACCOUNT_COLUMN,
                BROKER_COLUMN,
                STATUS_COLUMN,
                ...(['balance', 'usable', 'required', 'call'] as const).map(
                  (name) => [COMMON[name], name, 'number'] as const,
                ),
                [
                  ACCOUNT.openPositions,
                  ({ positions }) => (
                    <span className="facts">
                      {positions.map(({ symbol, position: held }) => (
                        <span key={symbol} className="together">
                          <Id of={symbol} /> <Amount of={held} signed />
                        </span>
                      ))}
                    </span>
                  ),
                  'prose',
                ],
              ]}
            />
          </>
        )}
      </Await>
      <Pager of={state} />
    </>
  );
}

export function State({ now }: { now: string }): ReactNode {
  const [at, setAt] = useState(digitsIn(now, useLanguage()));
  const [account, setAccount] = useState('');
  const [asked, ask] = useAsked<{ at: string; account: string }>();
  return (
    <Card title={AUDIT_TABS.state} note={<Text of={AUDIT.stateAbout} />}>
      <Filters button={COMMON.show} onSubmit={() => ask({ at, account })}>
        <Input label={COMMON.time} value={at} onChange={setAt} required />
        <Input label={COMMON.account} value={account} onChange={setAccount} />
      </Filters>
      {asked && <Then key={asked.turn} at={asked.at} account={asked.account} />}
    </Card>
  );
}

import type { AnswerAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { Act } from '../../commands/act';
import { CommandForm } from '../../commands/form';
import { choiceName } from '../../commands/terms';
import { grouped } from '../../format';
import { useLanguage } from '../../language';
import { Card } from '../../parts/layout';
import { type Column, List } from '../../parts/table';
import { Badge, Id, Text, When } from '../../parts/values';
import { useMe } from '../../session';
import { COMMON, PAGE_NAMES } from '../../words/common';
import { EVENTS } from '../../words/declared';
import { fieldName } from '../../words/fields';
import { KEYS } from '../../words/keys';
import { ROLES } from '../../words/names';

type Key = AnswerAt<'/v1/keys'>['items'][number];

/** More accounts than this are counted, and named on request. */
const ACCOUNTS_NAMED = 3;

function Accounts({ of }: { of: string[] }): ReactNode {
  const language = useLanguage();
  const names = (
    <span className="facts">
      {of.map((account) => (
        <Id key={account} of={account} />
      ))}
    </span>
  );
  if (of.length <= ACCOUNTS_NAMED) return names;
  return (
    <details>
      <summary>
        <Text of={KEYS.someAccounts} values={{ count: grouped(of.length, language) }} />
      </summary>
      {names}
    </details>
  );
}

const Holder = ({ role, broker, access, accounts }: Key): ReactNode => (
  <>
    <span className="facts">
      <span>
        <Text of={ROLES[role]} /> {broker !== undefined && <Id of={broker} />}
      </span>
      {role === 'broker' && (
        <span className="note">
          <Text of={choiceName(access ?? 'full')} />
        </span>
      )}
    </span>
    {accounts && (
      <div className="note">
        <Text of={KEYS.onlyFor} /> <Accounts of={accounts} />
      </div>
    )}
  </>
);

function Name({ name, issuedBy }: Key): ReactNode {
  const me = useMe();
  return (
    <>
      <strong>
        <Id of={name} />
      </strong>{' '}
      {name === me.name && (
        <span className="note">
          <Text of={KEYS.yours} />
        </span>
      )}
      {issuedBy !== undefined && (
        <div className="note">
          <Text of={KEYS.issuedBy} values={{ name: issuedBy }} />
        </div>
      )}
    </>
  );
}

const Status = ({ revoked, expired }: Key): ReactNode => (
  <Badge
    tone={revoked || expired ? 'idle' : 'good'}
    of={revoked ? KEYS.revoked : expired ? KEYS.expired : KEYS.valid}
  />
);

const COLUMNS: Column<Key>[] = [
  [fieldName('name'), (key) => <Name {...key} />],
  [COMMON.status, (key) => <Status {...key} />],
  [KEYS.power, (key) => <Holder {...key} />, 'prose'],
  [KEYS.issuedAt, ({ issuedAt }) => <When of={issuedAt} />],
  [fieldName('expiresAt'), ({ expiresAt }) => <When of={expiresAt} />],
  [
    COMMON.action,
    ({ name, revoked }) => !revoked && <Act type="RevokeKey" label={KEYS.revoke} given={{ name }} />,
    'tool',
  ],
];

export function KeysPage(): ReactNode {
  const { commands, broker } = useMe();
  const issues = commands.includes('IssueKey');
  return (
    <>
      <Card title={PAGE_NAMES.keys} span={issues ? 8 : 12} className="short keys">
        <List read={READS.keys()} empty={KEYS.none} keyOf={({ name }) => name} columns={COLUMNS} />
      </Card>
      {issues && (
        <Card title={EVENTS.IssueKey} span={4} className="short">
          <CommandForm type="IssueKey" given={{ role: 'broker', broker }} />
        </Card>
      )}
    </>
  );
}

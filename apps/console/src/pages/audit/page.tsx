import type { ReactNode } from 'react';
import { tabOf, Tabs } from '../../parts/layout';
import { Empty } from '../../parts/states';
import { linkTo } from '../../route';
import { useClock } from '../../session';
import { COMMON } from '../../words/common';
import { AUDIT_TABS } from '../../words/pages';
import { Log } from './log';
import { Seals } from './seals';
import { State } from './state';

export function AuditPage({ route: [asked] }: { route: string[] }): ReactNode {
  const [tab, now] = [tabOf(AUDIT_TABS, asked, 'log'), useClock()?.now];
  if (now === undefined) return <Empty of={COMMON.loading} />;
  return (
    <>
      <Tabs names={AUDIT_TABS} current={tab} link={(name) => linkTo('audit', name)} />
      {tab === 'log' && <Log today={now.slice(0, 10)} />}
      {tab === 'state' && <State now={now.slice(0, 16)} />}
      {tab === 'seals' && <Seals />}
    </>
  );
}

import type { ReactNode } from 'react';
import type { Account } from '../../api/answers';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { timeText } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Chart } from '../../parts/chart';
import { SYMBOL_COLUMN } from '../../parts/columns';
import { Card, Figures } from '../../parts/layout';
import { StandingBadges } from '../../parts/standing';
import { Await, Empty } from '../../parts/states';
import { Amount, Badge, Id, SideName } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { linkTo } from '../../route';
import { COMMON } from '../../words/common';
import { CLIENT_KINDS } from '../../words/names';
import { ACCOUNT, WHAT_IF } from '../../words/pages';
import { DayEndStatus, Dues } from './standing';

const showTabs = (): void => document.querySelector('.tabs')?.scrollIntoView({ block: 'start' });

export function AccountHead({ of }: { of: Account }): ReactNode {
  const [say, { account }] = [useSay(), of];
  // The log explains a day end's figures. Current figures are explained by a what-if with no changes.
  const live = (amount: string): ReactNode => (
    <a className="figure" href={linkTo('account', account, 'what-if')} title={say(WHAT_IF.now)} onClick={showTabs}>
      <Amount of={amount} />
    </a>
  );
  return (
    <>
      <div className="subject">
        <h2>
          <Id of={account} />
        </h2>
        <StandingBadges of={of} />
        {of.frozen && <Badge tone="bad" of={ACCOUNT.frozen} />}
        {of.closed && <Badge tone="idle" of={ACCOUNT.closed} />}
        <span className="note">
          {say(CLIENT_KINDS[of.kind])} | {say(COMMON.broker)} <Id of={of.broker} /> |{' '}
          <a href={linkTo('account')} className="within">
            {say(ACCOUNT.another)}
          </a>
        </span>
        <DayEndStatus account={account} />
        <div className="tools">
          <Act type="PlaceOrder" given={{ account }} />
          <Act type="Deposit" given={{ account }} />
          <Act type="Withdraw" given={{ account }} />
          <Act type={of.frozen ? 'UnfreezeAccount' : 'FreezeAccount'} given={{ account }} />
        </div>
      </div>
      <Figures
        of={[
          [COMMON.balance, live(of.balance)],
          [COMMON.usable, live(of.usable)],
          [COMMON.exposure, live(of.exposure)],
          [COMMON.required, live(of.required)],
          [COMMON.minimum, live(of.minimum)],
          [COMMON.debt, <Amount of={of.debt} />],
        ]}
      />
      <Dues of={of} />
    </>
  );
}

export function History({ account }: { account: string }): ReactNode {
  const language = useLanguage();
  return (
    <Card title={ACCOUNT.history} span={7}>
      <Await of={useRead(READS.balances(account))}>
        {({ items }) => {
          const days = items.toReversed();
          if (days.length === 0) return <Empty of={COMMON.noDayEnd} />;
          return (
            <Chart
              title={ACCOUNT.history}
              labels={days.map(({ date }) => timeText(date, 'day', language))}
              lines={[
                { name: COMMON.balance, look: 'main', values: days.map(({ balance }) => balance) },
                { name: COMMON.required, look: 'second', values: days.map(({ required }) => required) },
                { name: COMMON.minimum, look: 'floor', values: days.map(({ minimum }) => minimum) },
              ]}
            />
          );
        }}
      </Await>
    </Card>
  );
}

export const Positions = ({ of: { positions, holdings } }: { of: Account }): ReactNode => (
  <Card title={ACCOUNT.positions} span={5} className="bounded">
    <WholeTable
      rows={positions}
      empty={ACCOUNT.noPositions}
      columns={[
        SYMBOL_COLUMN,
        [COMMON.side, ({ position }) => <SideName of={position.startsWith('-') ? 'short' : 'long'} />],
        [COMMON.quantity, ({ position }) => <Amount of={position.replace('-', '')} />, 'number'],
        [ACCOUNT.covered, 'covered', 'number'],
      ]}
    />
    {holdings.length > 0 && (
      <WholeTable
        rows={holdings}
        empty={ACCOUNT.noPositions}
        columns={[
          [COMMON.asset, ({ asset }) => <Id of={asset} />],
          [ACCOUNT.units, 'units', 'number'],
          [ACCOUNT.blocked, 'blocked', 'number'],
        ]}
      />
    )}
  </Card>
);

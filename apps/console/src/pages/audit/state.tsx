import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { pagesOf } from '../../csv/pages';
import { digitsIn } from '../../format';
import { useLanguage } from '../../language';
import { ACCOUNT_COLUMN, BROKER_COLUMN, CONTRACT_COLUMNS } from '../../parts/columns';
import { Filters, useFilterForm } from '../../parts/filters';
import { Card, Figures, Input } from '../../parts/layout';
import { WithAccount } from '../../parts/meant';
import { StandingBadges } from '../../parts/standing';
import { Await } from '../../parts/states';
import { Pager, PartOfTable } from '../../parts/table';
import { Amount, Id, Text, When } from '../../parts/values';
import { linkTo, withFilters } from '../../route';
import { typedEnd } from '../../searching';
import { COMMON } from '../../words/common';
import { ACCOUNT, AUDIT, AUDIT_TABS } from '../../words/pages';
import { STANDING } from '../../words/standing';
import { SEARCH } from '../../words/states';

function Then({ at, account }: { at: string; account: string }): ReactNode {
  const state = usePaged(READS.state(at, account));
  return (
    <>
      <Await of={state} missing={SEARCH.notYetOpened}>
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
              <PartOfTable
                pages={pagesOf(state.read, (page) => page.contracts ?? [])}
                rows={contracts}
                columns={CONTRACT_COLUMNS}
                empty={AUDIT.nothingThen}
              />
            )}
            <PartOfTable
              pages={pagesOf(state.read, (page) => page.accounts)}
              rows={accounts}
              empty={AUDIT.nothingThen}
              columns={[
                ACCOUNT_COLUMN,
                BROKER_COLUMN,
                [STANDING.then, (then) => <StandingBadges of={then} />],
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
  const { filters, submitted, turn, field, submit } = useFilterForm({ at: digitsIn(now, useLanguage()), account: '' });
  return (
    <Card title={AUDIT_TABS.state} note={<Text of={AUDIT.stateAbout} />}>
      <Filters button={COMMON.show} onSubmit={submit}>
        <Input label={COMMON.time} {...field('at')} required />
        <Input label={COMMON.account} {...field('account')} />
      </Filters>
      {submitted && (
        <WithAccount
          key={turn}
          typed={filters.account}
          link={(account) => withFilters(linkTo('audit', 'state'), { ...filters, account })}
        >
          {(account) => <Then at={typedEnd(filters.at, now.slice(0, 10))} account={account} />}
        </WithAccount>
      )}
    </Card>
  );
}

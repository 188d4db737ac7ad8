import type { ReactNode } from 'react';
import type { EventRow } from '../../api/answers';
import { keyMeant } from '../../api/look-ups';
import { computed, READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { Facts } from '../../commands/facts';
import { digitsIn } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Filters, useFilterForm } from '../../parts/filters';
import { Card, Input } from '../../parts/layout';
import { WithAccount, WithMeant } from '../../parts/meant';
import { type Column, PagedTable } from '../../parts/table';
import { Id, Text, When } from '../../parts/values';
import { linkTo, withFilters } from '../../route';
import { typedEnd, typedTime } from '../../searching';
import { COMMON } from '../../words/common';
import { EVENTS } from '../../words/declared';
import { AUDIT, AUDIT_TABS } from '../../words/pages';
import { phraseOf } from '../../words/phrase';
import { SEARCH } from '../../words/states';
import { detailsOf } from './details';

const Details = ({ of }: { of: EventRow }): ReactNode => <Facts of={detailsOf(of, useLanguage())} />;

const COLUMNS: Column<EventRow>[] = [
  [COMMON.entry, 'entry', 'number'],
  [COMMON.time, ({ at }) => <When of={at} part="full" />],
  [
    AUDIT.event,
    ({ event }) => (
      <strong>
        <Text of={phraseOf(EVENTS, event.type)} />
      </strong>
    ),
  ],
  [AUDIT.by, ({ by }) => <Id of={by} />],
  [AUDIT.details, (row) => <Details of={row} />, 'prose'],
];

function Events({ filter }: { filter: Parameters<typeof READS.events>[0] }): ReactNode {
  const events = usePaged(computed(READS.events(filter)));
  // The log only grows, so no page but the last can go out of date.
  const shown = events.forward ? { ...events, basis: undefined } : events;
  return <PagedTable of={shown} columns={COLUMNS} empty={filter?.account ? SEARCH.quiet : AUDIT.noEvents} />;
}

export function Log({ today }: { today: string }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const { filters, turn, field, submit } = useFilterForm({
    from: digitsIn(today, language),
    to: '',
    account: '',
    type: '',
    by: '',
  });
  const asked = { from: typedTime(filters.from, today), to: typedEnd(filters.to, today), type: filters.type };
  const types = Object.entries(EVENTS)
    .map(([type, phrase]) => ({ type, name: say(phrase) }))
    .sort((a, b) => a.name.localeCompare(b.name, language));
  return (
    <Card title={AUDIT_TABS.log} note={say(AUDIT.oldestFirst)} className="log">
      <Filters button={COMMON.show} onSubmit={submit}>
        <Input label={COMMON.from} {...field('from')} />
        <Input label={COMMON.to} {...field('to')} />
        <Input label={COMMON.account} {...field('account')} />
        <label className="field">
          <span>{say(AUDIT.event)}</span>
          <select value={field('type').value} onChange={({ target }) => field('type').onChange(target.value)}>
            <option value="">{say(AUDIT.anyEvent)}</option>
            {types.map(({ type, name }) => (
              <option key={type} value={type}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <Input label={AUDIT.by} {...field('by')} />
      </Filters>
      <WithAccount
        key={turn}
        typed={filters.account}
        link={(account) => withFilters(linkTo('audit', 'log'), { ...filters, account })}
      >
        {(account) => (
          <WithMeant typed={filters.by} read={keyMeant}>
            {(by) => <Events filter={{ ...asked, account, by }} />}
          </WithMeant>
        )}
      </WithAccount>
    </Card>
  );
}

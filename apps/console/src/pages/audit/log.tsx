import { type ReactNode, useState } from 'react';
import type { EventRow } from '../../api/answers';
import { READS } from '../../api/reads';
import { Facts } from '../../commands/facts';
import { digitsIn } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Filters, useAsked } from '../../parts/filters';
import { Card, Input } from '../../parts/layout';
import { type Column, List } from '../../parts/table';
import { Id, Text, When } from '../../parts/values';
import { COMMON } from '../../words/common';
import { EVENTS } from '../../words/declared';
import { AUDIT, AUDIT_TABS } from '../../words/pages';
import { phraseOf } from '../../words/phrase';

/** The row has columns of its own for these. */
const detailsOf = (event: object): object =>
  Object.fromEntries(Object.entries(event).filter(([name]) => !['type', 'by', 'idempotency'].includes(name)));

const COLUMNS: Column<EventRow>[] = [
  [COMMON.entry, 'entry', 'number'],
  [COMMON.time, ({ at }) => <When of={at} part="full" />],
  [
    AUDIT.event,
    ({ event }) => (
      <strong title={event.type}>
        <Text of={phraseOf(EVENTS, event.type)} />
      </strong>
    ),
  ],
  [AUDIT.by, ({ by }) => <Id of={by} />],
  [AUDIT.details, ({ event }) => <Facts of={detailsOf(event)} />, 'prose'],
];

export function Log({ today }: { today: string }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const [filter, setFilter] = useState({ from: digitsIn(today, language), to: '', account: '', type: '', by: '' });
  const [asked, ask] = useAsked(filter);
  const { turn, ...question } = asked ?? {};
  const bound = (name: keyof typeof filter) => ({
    value: filter[name],
    onChange: (value: string) => setFilter({ ...filter, [name]: value }),
  });
  const types = Object.entries(EVENTS)
    .map(([type, phrase]) => ({ type, name: say(phrase) }))
    .sort((a, b) => a.name.localeCompare(b.name, language));
  return (
    <Card title={AUDIT_TABS.log} note={say(AUDIT.oldestFirst)} className="log">
      <Filters button={COMMON.show} onSubmit={() => ask(filter)}>
        <Input label={COMMON.from} {...bound('from')} />
        <Input label={COMMON.to} {...bound('to')} />
        <Input label={COMMON.account} {...bound('account')} />
        <label className="field">
          <span>{say(AUDIT.event)}</span>
          <select value={filter.type} onChange={({ target }) => bound('type').onChange(target.value)}>
            <option value="">{say(AUDIT.anyEvent)}</option>
            {types.map(({ type, name }) => (
              <option key={type} value={type}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <Input label={AUDIT.by} {...bound('by')} />
      </Filters>
      <List key={turn} read={READS.events(question)} columns={COLUMNS} empty={AUDIT.noEvents} />
    </Card>
  );
}

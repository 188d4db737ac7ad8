import { type ReactNode, useState } from 'react';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { grouped } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Filters, useAsked } from '../../parts/filters';
import { Card, Figures, Input } from '../../parts/layout';
import { Await } from '../../parts/states';
import { List } from '../../parts/table';
import { Amount, Message, SealText, Text, When } from '../../parts/values';
import { loosely } from '../../searching';
import { COMMON } from '../../words/common';
import { AUDIT, AUDIT_TABS } from '../../words/pages';

function Result({ seal }: { seal: string }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  return (
    <Await of={useRead(READS.verify(seal))}>
      {({ fault, last, events, dayEnds, sealsHeld }) => (
        <>
          <div className={fault ? 'notice bad' : 'notice good'} role="status">
            <strong>{fault ? say(AUDIT.faulty, { entry: grouped(fault.entry, language) }) : say(AUDIT.sound)}</strong>
            {fault ? <Message of={fault} /> : <SealText of={last} />}
          </div>
          <Figures
            of={[
              [AUDIT.entries, <Amount of={last.number} />],
              [AUDIT.events, <Amount of={events} />],
              [AUDIT.dayEnds, <Amount of={dayEnds} />],
              [AUDIT.sealsHeld, <Amount of={sealsHeld} />],
            ]}
          />
        </>
      )}
    </Await>
  );
}

export function Seals(): ReactNode {
  const [seal, setSeal] = useState('');
  const [asked, ask] = useAsked<{ seal: string }>();
  return (
    <>
      <Card title={AUDIT.verifying} note={<Text of={AUDIT.verifyAbout} />} className="verify">
        <Filters button={AUDIT.verify} onSubmit={() => ask({ seal: loosely(seal) })}>
          <Input label={AUDIT.keptSeal} value={seal} onChange={setSeal} />
        </Filters>
        {asked && <Result key={asked.turn} seal={asked.seal} />}
      </Card>
      <Card title={AUDIT_TABS.seals}>
        <List
          read={READS.seals()}
          empty={COMMON.noDayEnd}
          columns={[
            [COMMON.date, ({ date }) => <When of={date} />],
            // A restated day is sealed again on a later one.
            [COMMON.time, ({ date, at }) => <When of={at} part={at.startsWith(date) ? 'minute' : 'dateMinute'} />],
            [COMMON.seal, (day) => <SealText of={day.seal} />],
          ]}
        />
      </Card>
    </>
  );
}

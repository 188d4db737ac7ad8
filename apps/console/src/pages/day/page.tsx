import type { ReactNode } from 'react';
import type { Timetable } from '../../api/answers';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { timeText } from '../../format';
import { useLanguage } from '../../language';
import { DELIVERY_COLUMNS } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { Await } from '../../parts/states';
import { type Column, List } from '../../parts/table';
import { Badge, Id, Message, Text, When } from '../../parts/values';
import { ShortTable } from '../../parts/whole-table';
import { useClock, useIsHeldToAccounts, useOversees } from '../../session';
import { COMMON } from '../../words/common';
import { DAY_END } from '../../words/day';
import { EVENTS } from '../../words/declared';
import { SERVICES } from '../../words/names';
import { DAY } from '../../words/pages';
import { phraseOf } from '../../words/phrase';
import { Expiries } from './expiries';
import { Payments } from './payments';
import { DayEndPreview } from './preview';
import { Timeline } from './timeline';

type Step = Timetable['steps'][number];

const subjectOf = (step: Step): string | undefined =>
  'symbol' in step ? step.symbol : 'product' in step ? step.product : 'series' in step ? step.series : undefined;

const STEP_COLUMNS: Column<Step>[] = [
  [COMMON.time, ({ at }) => <When of={at} part="minute" />],
  [
    DAY.step,
    (step) => (
      <span className="together">
        <Text of={EVENTS[step.type]} /> <span className="note">{subjectOf(step) && <Id of={subjectOf(step)} />}</span>
      </span>
    ),
  ],
];

function split(steps: Step[]): [before: Step[], dayEnd: Step[]] {
  const start = steps.findIndex(({ type }) => type === 'FixPrices');
  return start < 0 ? [steps, []] : [steps.slice(0, start), steps.slice(start)];
}

const Services = (): ReactNode => (
  <Card title={DAY.services} span={4}>
    <Await of={useRead(READS.services())}>
      {({ items }) => (
        <ShortTable
          rows={items}
          empty={COMMON.loading}
          columns={[
            [DAY.service, ({ service }) => <Text of={phraseOf(SERVICES, service)} />],
            [
              COMMON.status,
              ({ ready, obstacle }) => (
                <span className="together">
                  <Badge tone={ready ? 'good' : 'bad'} of={ready ? DAY.ready : DAY.notReady} />
                  {obstacle && <Message of={{ message: obstacle }} />}
                </span>
              ),
            ],
            [DAY.lag, 'lag', 'number'],
          ]}
        />
      )}
    </Await>
  </Card>
);

export function DayPage(): ReactNode {
  const [oversees, clock, timetable] = [useOversees(), useClock(), useRead(READS.timetable())];
  const seesBroker = !useIsHeldToAccounts();
  const span = oversees ? 4 : 6;
  const held = timetable.data?.dayEndHeld;
  const [language, today] = [useLanguage(), clock?.now.slice(0, 10)];
  const isDone = today !== undefined && clock?.lastDayEnd === today;
  const note = (
    <span className="together">
      {timetable.data?.holiday && <Badge tone="idle" of={DAY.holiday} />}
      {isDone && <Badge tone="good" of={DAY_END.done} />}
      {held && <Badge tone="warn" of={DAY.dayEndHeld} />}
    </span>
  );
  const tools = (
    <>
      {clock?.kind === 'simulated' && <Act type="AdvanceClock" />}
      {!isDone && <Act type={held ? 'ReleaseDayEnd' : 'HoldDayEnd'} />}
    </>
  );
  return (
    <>
      <Card title={DAY.timetable} note={note} tools={tools}>
        <Await of={timetable}>{(plan) => <Timeline of={plan} now={clock?.now} />}</Await>
      </Card>
      <Card title={DAY.toCome} span={span} className="bounded steps">
        <Await of={timetable}>
          {({ steps }) => <ShortTable rows={split(steps)[0]} columns={STEP_COLUMNS} empty={DAY.noSteps} />}
        </Await>
      </Card>
      <Card title={DAY.dayEndSteps} span={span} className="bounded steps">
        {isDone ? (
          <p className="notice good">
            <Text of={DAY_END.doneOn} values={{ date: timeText(today, 'date', language) }} />
          </p>
        ) : (
          <Await of={timetable}>
            {({ steps }) => <ShortTable rows={split(steps)[1]} columns={STEP_COLUMNS} empty={DAY.noDayEndSteps} />}
          </Await>
        )}
      </Card>
      {oversees && <Services />}
      {oversees && <DayEndPreview />}
      {seesBroker && (
        <>
          <Payments />
          <Expiries />
          <Card title={DAY.deliveries}>
            <List read={READS.deliveries()} columns={DELIVERY_COLUMNS} empty={DAY.noDeliveries} />
          </Card>
        </>
      )}
    </>
  );
}

import type { ReactNode } from 'react';
import type { Timetable } from '../../api/answers';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { DELIVERY_COLUMNS, PAYMENT_COLUMNS, SYMBOL_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { Await } from '../../parts/states';
import { type Column, List, Table } from '../../parts/table';
import { Badge, Id, Message, Text, When } from '../../parts/values';
import { useClock, useOversees } from '../../session';
import { COMMON } from '../../words/common';
import { EVENTS } from '../../words/declared';
import { KINDS, SERVICES } from '../../words/names';
import { DAY } from '../../words/pages';
import { phraseOf } from '../../words/phrase';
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
        <Table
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
  const span = oversees ? 4 : 6;
  const held = timetable.data?.dayEndHeld;
  const note = (
    <span className="together">
      {timetable.data?.holiday && <Badge tone="idle" of={DAY.holiday} />}
      {held && <Badge tone="warn" of={DAY.dayEndHeld} />}
    </span>
  );
  const tools = (
    <>
      {clock?.kind === 'simulated' && <Act type="AdvanceClock" />}
      <Act type={held ? 'ReleaseDayEnd' : 'HoldDayEnd'} />
    </>
  );
  return (
    <>
      <Card title={DAY.timetable} note={note} tools={tools}>
        <Await of={timetable}>{(today) => <Timeline of={today} now={clock?.now} />}</Await>
      </Card>
      <Card title={DAY.toCome} span={span} className="bounded steps">
        <Await of={timetable}>
          {({ steps }) => <Table rows={split(steps)[0]} columns={STEP_COLUMNS} empty={DAY.noSteps} />}
        </Await>
      </Card>
      <Card title={DAY.dayEndSteps} span={span} className="bounded steps">
        <Await of={timetable}>
          {({ steps }) => <Table rows={split(steps)[1]} columns={STEP_COLUMNS} empty={DAY.noDayEndSteps} />}
        </Await>
      </Card>
      {oversees && <Services />}
      {oversees && <DayEndPreview />}
      <Card title={DAY.payments} note={<Text of={DAY.paymentsAbout} />} span={5}>
        <List read={READS.payments()} columns={PAYMENT_COLUMNS} empty={DAY.noPayments} />
      </Card>
      <Card title={DAY.expiries} span={7}>
        <List
          read={READS.expiries()}
          empty={DAY.noExpiries}
          columns={[
            SYMBOL_COLUMN,
            [COMMON.kind, ({ kind }) => <Text of={KINDS[kind]} />],
            [COMMON.lastDay, ({ lastDay }) => <When of={lastDay} />],
            [DAY.settlesOn, ({ settlesOn }) => <When of={settlesOn} />],
            [COMMON.openInterest, 'openInterest', 'number'],
          ]}
        />
      </Card>
      <Card title={DAY.deliveries}>
        <List read={READS.deliveries()} columns={DELIVERY_COLUMNS} empty={DAY.noDeliveries} />
      </Card>
    </>
  );
}

import type { Schemas } from '@payapay/client';
import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { grouped, shifted, timeText } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Card, Figures } from '../../parts/layout';
import { ShareBar } from '../../parts/share-bar';
import { Await } from '../../parts/states';
import { type Column, List } from '../../parts/table';
import { Amount, Badge, Id, Text } from '../../parts/values';
import { linkTo } from '../../route';
import { useOversees } from '../../session';
import { COMMON } from '../../words/common';
import { DEFAULT_STATUSES, GUARANTEE, LAYERS } from '../../words/guarantee';
import { GUARANTEE_READS } from './reads';

type Cover = Schemas['BrokerCover'];

const FIGURES = ['cover', 'required', 'cash', 'pledged', 'contribution', 'due', 'shortfall'] as const;

function Standing({ default: declared, unmetCall, shortfall }: Cover): ReactNode {
  if (declared)
    return <Badge tone={declared.status === 'open' ? 'bad' : 'idle'} of={DEFAULT_STATUSES[declared.status]} />;
  if (unmetCall) return <Badge tone="bad" of={unmetCall.overdue ? GUARANTEE.overdue : GUARANTEE.called} />;
  return shortfall === '0' ? <Badge tone="good" of={GUARANTEE.covered} /> : <Badge tone="warn" of={GUARANTEE.short} />;
}

/** In whole percent, rounded down, so that a cover which lacks one rial does not read 100%. */
function Coverage(of: Cover): ReactNode {
  const [cover, required] = [BigInt(of.cover), BigInt(of.required)];
  const share = required > 0n ? shifted(`${(100n * cover) / required}`, -2) : undefined;
  return <ShareBar of={share} tone={cover < required ? 'bad' : 'good'} fullAt={2} />;
}

export function Glance(): ReactNode {
  const say = useSay();
  const tools = (
    <>
      <Act type="ContributeToFund" />
      <Act type="ConfigureGuarantee" />
    </>
  );
  const open = useRead(GUARANTEE_READS.defaults(100)).data?.items.filter(({ status }) => status === 'open');
  return (
    <Card title={GUARANTEE.glance} tools={tools}>
      <Await of={useRead(READS.counts())}>
        {({ guarantee }) => (
          <Figures
            of={[
              [GUARANTEE.fund, <Amount of={guarantee.fund} />],
              [LAYERS.capital, <Amount of={guarantee.capital} />],
              [GUARANTEE.bank, <Amount of={guarantee.bank} />],
              [GUARANTEE.calls, <Amount of={guarantee.calls} />],
              [GUARANTEE.openDefaults, <Amount of={guarantee.openDefaults} />],
            ]}
          />
        )}
      </Await>
      {open?.map(({ broker }) => (
        <p key={broker} className="notice bad">
          <a href={linkTo('guarantee', broker, 'default')}>{say(GUARANTEE.openPath, { broker })}</a>
        </p>
      ))}
    </Card>
  );
}

export const Covers = (): ReactNode => (
  <Card title={GUARANTEE.brokers} note={<Text of={GUARANTEE.coverAbout} />}>
    <List
      read={GUARANTEE_READS.cover()}
      empty={GUARANTEE.noBrokers}
      keyOf={({ broker }) => broker}
      columns={[
        [
          COMMON.broker,
          ({ broker }) => (
            <a href={linkTo('guarantee', broker)}>
              <Id of={broker} />
            </a>
          ),
        ],
        [COMMON.status, (row) => <Standing {...row} />],
        [GUARANTEE.coverage, (row) => <Coverage {...row} />],
        ...FIGURES.map((figure): Column<Cover> => [GUARANTEE[figure], figure, 'number']),
      ]}
    />
  </Card>
);

export function OneCover({ of }: { of: Cover }): ReactNode {
  const [say, language, oversees] = [useSay(), useLanguage(), useOversees()];
  const { broker, unmetCall } = of;
  return (
    <>
      <div className="subject">
        <h2>
          <Id of={broker} />
        </h2>
        <Standing {...of} />
        <Coverage {...of} />
        <span className="note">{say(GUARANTEE.coverAbout)}</span>
        <div className="tools">
          <Act type="PostCollateral" given={{ broker }} />
          <Act type="ContributeToFund" given={{ broker }} />
          {oversees && <a href={linkTo('guarantee')}>{say(GUARANTEE.allBrokers)}</a>}
        </div>
      </div>
      <Figures of={FIGURES.map((figure) => [GUARANTEE[figure], <Amount of={of[figure]} />])} />
      {unmetCall && (
        <p className="notice bad">
          {say(GUARANTEE.call, {
            amount: grouped(unmetCall.amount, language),
            date: timeText(unmetCall.deadline, 'date', language),
            time: timeText(unmetCall.deadline, 'minute', language),
          })}
        </p>
      )}
    </>
  );
}

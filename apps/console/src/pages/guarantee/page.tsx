import type { ReactNode } from 'react';
import { usePaged, useRead } from '../../api/use-read';
import { Card, tabOf, Tabs } from '../../parts/layout';
import { Await } from '../../parts/states';
import { linkTo } from '../../route';
import { useMe } from '../../session';
import '../../styles/guarantee.css';
import { GUARANTEE_TABS, PATH } from '../../words/guarantee';
import { Auctions } from './auctions';
import { Covers, Glance, OneCover } from './cover';
import { Borne, Defaults, Layers, Shares } from './losses';
import { Path } from './path';
import { Pledges } from './pledges';
import { type Collateral, GUARANTEE_READS } from './reads';
import { RemainingAccounts } from './remaining';

function DefaultOf({ of }: { of: Collateral }): ReactNode {
  const { broker, cash } = of;
  const progress = usePaged(GUARANTEE_READS.progress(broker));
  const isShared = of.default?.status === 'closed' && !cash.startsWith('-');
  return (
    <>
      <Card title={PATH.title} span={5} className="short">
        <Await of={progress}>{(now) => <Path of={of} progress={now} />}</Await>
      </Card>
      <div className="stack span-7">
        <Borne broker={broker} />
        <RemainingAccounts of={progress} declared={of.default !== undefined} />
        {of.default && !isShared && <Auctions />}
        {!isShared && <Layers broker={broker} />}
        <Pledges broker={broker} brief />
      </div>
    </>
  );
}

function OneBroker({ id, children }: { id: string; children: (of: Collateral) => ReactNode }): ReactNode {
  const loaded = useRead(GUARANTEE_READS.collateral(id));
  return (
    <>
      <section className="card span-12">
        <Await of={loaded}>{(now) => <OneCover of={now} />}</Await>
      </section>
      {loaded.data && children(loaded.data)}
    </>
  );
}

/** All that follows the cover, for the whole market or as one broker sees it. */
const Behind = ({ broker }: { broker?: string }): ReactNode => (
  <>
    <Layers broker={broker} span={6} />
    <Auctions span={6} />
    <Pledges broker={broker} />
    <Defaults />
    <Shares />
  </>
);

export function GuaranteePage({ route: [id, asked] }: { route: string[] }): ReactNode {
  const own = useMe().broker;
  if (own !== undefined) return <OneBroker id={own}>{() => <Behind broker={own} />}</OneBroker>;
  if (id === undefined) {
    return (
      <>
        <Glance />
        <Covers />
        <Behind />
      </>
    );
  }
  const tab = tabOf(GUARANTEE_TABS, asked, 'cover');
  return (
    <OneBroker key={id} id={id}>
      {(of) => (
        <>
          <Tabs names={GUARANTEE_TABS} current={tab} link={(name) => linkTo('guarantee', id, name)} />
          {tab === 'default' && <DefaultOf of={of} />}
          {tab === 'cover' && <Pledges broker={of.broker} />}
          {tab === 'cover' && <Layers broker={of.broker} />}
        </>
      )}
    </OneBroker>
  );
}

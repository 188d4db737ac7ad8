import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { grouped } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Card } from '../../parts/layout';
import { Await } from '../../parts/states';
import { List } from '../../parts/table';
import { Amount, Badge, Id, Text, type Tone, When } from '../../parts/values';
import { Waterfall } from '../../parts/waterfall';
import { linkTo } from '../../route';
import { useOversees } from '../../session';
import { COMMON } from '../../words/common';
import { DEFAULT_STATUSES, GUARANTEE, LAYERS } from '../../words/guarantee';
import { GUARANTEE_READS } from './reads';

const TONES: Record<keyof typeof DEFAULT_STATUSES, Tone> = { open: 'bad', closed: 'idle', ended: 'good' };

/** What stands behind one broker: without a name, the one that must hold the most. */
export function Layers({ broker, span }: { broker?: string; span?: 6 }): ReactNode {
  const [say, language, loaded] = [useSay(), useLanguage(), useRead(GUARANTEE_READS.waterfall(broker))];
  const note = loaded.data && say(GUARANTEE.waterfallOf, { broker: loaded.data.broker });
  return (
    <Card title={GUARANTEE.waterfall} note={note} span={span}>
      <Await of={loaded} missing={GUARANTEE.noBrokers}>
        {({ loss, layers }) => (
          <>
            {loss !== '0' && (
              <p className="inset down">{say(GUARANTEE.lossSoFar, { loss: grouped(loss, language) })}</p>
            )}
            <Waterfall
              layers={layers.map(({ layer, holds, pays }) => ({ layer, size: holds, part: pays }))}
              sizeName={GUARANTEE.holds}
              {...(loss !== '0' && { partName: GUARANTEE.pays, tone: 'bad' })}
            />
          </>
        )}
      </Await>
    </Card>
  );
}

/** What each layer paid for a broker's latest default, and has been repaid. */
export function Borne({ broker }: { broker: string }): ReactNode {
  const latest = useRead(GUARANTEE_READS.defaults(100)).data?.items.find((each) => each.broker === broker);
  if (!latest || latest.loss === '0' || latest.status === 'ended') return null;
  const note = (
    <>
      <Text of={GUARANTEE.loss} /> <Amount of={latest.loss} />
    </>
  );
  return (
    <Card title={GUARANTEE.borne} note={note}>
      <Waterfall
        layers={latest.layers.map(({ layer, paid, repaid }) => ({ layer, size: paid, part: repaid }))}
        sizeName={GUARANTEE.paid}
        partName={GUARANTEE.repaid}
        tone="good"
      />
    </Card>
  );
}

export function Defaults(): ReactNode {
  const oversees = useOversees();
  return (
    <Card title={GUARANTEE.defaults} span={6}>
      <List
        read={GUARANTEE_READS.defaults(8)}
        empty={GUARANTEE.noDefaults}
        columns={[
          [
            COMMON.broker,
            ({ broker }) =>
              oversees ? (
                <a href={linkTo('guarantee', broker, 'default')}>
                  <Id of={broker} />
                </a>
              ) : (
                <Id of={broker} />
              ),
          ],
          [COMMON.status, ({ status }) => <Badge tone={TONES[status]} of={DEFAULT_STATUSES[status]} />],
          [GUARANTEE.declaredAt, ({ declaredAt }) => <When of={declaredAt} />],
          [GUARANTEE.loss, ({ closedAt, loss }) => <Amount of={closedAt && loss} />, 'number'],
          [
            GUARANTEE.repaid,
            ({ layers }) => <Amount of={layers.reduce((sum, { repaid }) => sum + BigInt(repaid), 0n)} />,
            'number',
          ],
        ]}
      />
    </Card>
  );
}

/** A broker is given only its own. */
export const Shares = (): ReactNode => (
  <Card title={GUARANTEE.shares} note={<Text of={GUARANTEE.sharesAbout} />} span={6}>
    <List
      read={GUARANTEE_READS.losses()}
      empty={GUARANTEE.noShares}
      columns={[
        [COMMON.date, ({ date }) => <When of={date} />],
        [GUARANTEE.defaulter, ({ defaulter }) => <Id of={defaulter} />],
        [GUARANTEE.layer, ({ layer }) => <Text of={LAYERS[layer]} />],
        [GUARANTEE.payer, ({ broker }) => <Id of={broker} />],
        [COMMON.amount, 'amount', 'number'],
      ]}
    />
  </Card>
);

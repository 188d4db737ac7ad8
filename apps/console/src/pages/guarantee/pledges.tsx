import type { AnswerAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { Act } from '../../commands/act';
import { grouped } from '../../format';
import { useLanguage } from '../../language';
import { BROKER_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { type Column, List } from '../../parts/table';
import { Amount, Badge, Id, Nothing, Percent, Text, When } from '../../parts/values';
import { COMMON } from '../../words/common';
import { fieldName } from '../../words/fields';
import { GUARANTEE } from '../../words/guarantee';
import { GUARANTEE_READS } from './reads';

type Pledge = AnswerAt<'/v1/cover/pledges'>['items'][number];

/** A month leaves time to have a bank's guarantee renewed. */
const SOON = 30;

function Remaining({ daysLeft }: Pledge): ReactNode {
  const language = useLanguage();
  if (daysLeft === undefined) return <Nothing />;
  if (daysLeft <= 0) return <Badge tone="bad" of={GUARANTEE.expired} />;
  return (
    <span className={daysLeft <= SOON ? 'badge warn' : 'note'}>
      <Text of={GUARANTEE.daysLeft} values={{ days: grouped(daysLeft, language) }} />
    </span>
  );
}

const ID: Column<Pledge> = [GUARANTEE.pledge, ({ pledge }) => <Id of={pledge} />];
const TERMS: Column<Pledge>[] = [
  [COMMON.kind, ({ kind }) => <Id of={kind} />],
  [fieldName('issuer'), ({ issuer }) => <Id of={issuer} />],
  [COMMON.amount, 'amount', 'number'],
  [
    fieldName('units'),
    ({ quantity, asset }) => (
      <>
        <Amount of={quantity} /> {asset !== undefined && <Id of={asset} />}
      </>
    ),
    'number',
  ],
  [fieldName('haircut'), ({ haircut }) => <Percent of={haircut} />, 'number'],
];
const STANDING: Column<Pledge>[] = [
  [fieldName('expires'), ({ expires }) => <When of={expires} />],
  [COMMON.status, (pledge) => <Remaining {...pledge} />],
  [GUARANTEE.counts, 'counts', 'number'],
];

/** A defaulter's pledge cannot be released, so a brief list does not offer that. */
const commands = (brief = false): Column<Pledge> => [
  COMMON.action,
  ({ pledge }) => (
    <>
      <Act type="RealisePledge" label={GUARANTEE.realise} given={{ pledge }} />
      {!brief && <Act type="ReleasePledge" label={GUARANTEE.release} given={{ pledge }} />}
    </>
  ),
  'tool',
];

/** One broker's, or everybody's. A `brief` list, beside a default's steps, leaves out their terms. */
export const Pledges = ({ broker, brief }: { broker?: string; brief?: boolean }): ReactNode => (
  <Card
    title={GUARANTEE.pledges}
    note={<Text of={GUARANTEE.pledgesAbout} />}
    tools={!brief && <Act type="PledgeCollateral" given={{ broker }} />}
  >
    <List
      read={GUARANTEE_READS.pledges(broker)}
      empty={GUARANTEE.noPledges}
      keyOf={({ pledge }) => pledge}
      columns={[
        ID,
        ...(broker === undefined ? [BROKER_COLUMN] : []),
        ...STANDING,
        ...(brief ? [] : TERMS),
        commands(brief),
      ]}
    />
  </Card>
);

import type { AnswerAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { BROKER_COLUMN, SIDE_COLUMN } from '../../parts/columns';
import { Card, Figures } from '../../parts/layout';
import { ShareBar } from '../../parts/share-bar';
import type { Column } from '../../parts/table';
import { Id, Percent, Text } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { useFilter } from '../../route';
import { useOversees } from '../../session';
import { COMMON } from '../../words/common';
import { STRESS } from '../../words/stress';
import { Chooser, RiskAnswer, shareOf } from './parts';
import { STRESS_READS } from './reads';

type Answer = AnswerAt<'/v1/risk/concentration'>;
type Contract = Answer['contracts'][number];
type Holder = Omit<Contract['brokers'][number], 'broker'>;

const NEAR_THE_LIMIT = 0.8;

const HOLDER_COLUMNS: Column<Holder>[] = [
  SIDE_COLUMN,
  [COMMON.quantity, 'contracts', 'number'],
  [STRESS.ofOpenInterest, ({ ofOpenInterest }) => <ShareBar of={shareOf(ofOpenInterest)} />],
  [
    STRESS.ofLimit,
    ({ ofLimit }) => <ShareBar of={shareOf(ofLimit)} tone={(ofLimit ?? 0) >= NEAR_THE_LIMIT ? 'bad' : undefined} />,
  ],
];

const LargestBrokers = ({ margin, fund }: Answer): ReactNode =>
  (margin ?? fund) && (
    <Figures
      of={[
        [STRESS.fiveOfMargin, <Percent of={shareOf(margin?.five)} />],
        [STRESS.tenOfMargin, <Percent of={shareOf(margin?.ten)} />],
        [STRESS.fiveOfFund, <Percent of={shareOf(fund?.five)} />],
        [STRESS.tenOfFund, <Percent of={shareOf(fund?.ten)} />],
      ]}
    />
  );

const Holders = ({ of: { symbol, clients, brokers } }: { of: Contract }): ReactNode => (
  <>
    <Card title={STRESS.clientsIn} note={<Id of={symbol} />} span={6}>
      <WholeTable
        rows={clients}
        empty={STRESS.noPositions}
        columns={[[STRESS.client, ({ client }) => <Id of={client} />], ...HOLDER_COLUMNS]}
      />
    </Card>
    <Card title={STRESS.brokersIn} note={<Id of={symbol} />} span={6}>
      <WholeTable rows={brokers} empty={STRESS.noPositions} columns={[BROKER_COLUMN, ...HOLDER_COLUMNS]} />
    </Card>
  </>
);

export function Concentration(): ReactNode {
  const [loaded, [wanted, choose], oversees] = [
    useRead(STRESS_READS.concentration()),
    useFilter('symbol'),
    useOversees(),
  ];
  const contracts = loaded.data?.contracts ?? [];
  const chosen = contracts.find(({ symbol }) => symbol === wanted) ?? contracts[0];
  return (
    <>
      <Card title={STRESS.largest} note={!oversees && <Text of={STRESS.ownOnly} />}>
        <RiskAnswer of={loaded}>
          {(answer) => (
            <>
              <LargestBrokers {...answer} />
              <WholeTable
                rows={contracts}
                size={10}
                empty={STRESS.noPositions}
                chosen={(row) => row === chosen}
                columns={[
                  [
                    COMMON.symbol,
                    ({ symbol }) => (
                      <Chooser chosen={symbol === chosen?.symbol} onClick={() => choose(symbol)}>
                        <Id of={symbol} />
                      </Chooser>
                    ),
                  ],
                  [COMMON.openInterest, 'openInterest', 'number'],
                  [STRESS.largestClient, ({ clients }) => <Id of={clients[0]?.client} />],
                  [STRESS.ofOpenInterest, ({ clients }) => <ShareBar of={shareOf(clients[0]?.ofOpenInterest)} />],
                  [STRESS.largestBroker, ({ brokers }) => <Id of={brokers[0]?.broker} />],
                  [STRESS.ofOpenInterest, ({ brokers }) => <ShareBar of={shareOf(brokers[0]?.ofOpenInterest)} />],
                ]}
              />
            </>
          )}
        </RiskAnswer>
      </Card>
      {chosen && <Holders of={chosen} />}
    </>
  );
}

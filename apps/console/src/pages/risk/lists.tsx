import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import {
  ACCOUNT_COLUMN,
  BROKER_COLUMN,
  ORDER_STATUS_COLUMN,
  SIDE_COLUMN,
  SYMBOL_COLUMN,
  TIME_COLUMN,
} from '../../parts/columns';
import { Card, Figures } from '../../parts/layout';
import { Await } from '../../parts/states';
import { List } from '../../parts/table';
import { Amount, Badge, Id, Message, SideName, Text, When } from '../../parts/values';
import { useClock } from '../../session';
import { COMMON } from '../../words/common';
import { ALERTS, GROUNDS, PHASES } from '../../words/names';
import { MARKET, RISK } from '../../words/pages';
import { STANDING } from '../../words/standing';

export const Glance = (): ReactNode => (
  <Card title={RISK.glance}>
    <Await of={useRead(READS.counts())}>
      {({ accounts, openOrders, openCalls, debtors, totals }) => (
        <Figures
          of={[
            [RISK.calls, <Amount of={openCalls} />],
            [RISK.debtors, <Amount of={debtors} />],
            [RISK.forcedSoFar, <Amount of={totals.forcedOrders} />],
            [RISK.alertsSoFar, <Amount of={totals.alerts} />],
            [RISK.accountCount, <Amount of={accounts} />],
            [RISK.openOrders, <Amount of={openOrders} />],
          ]}
        />
      )}
    </Await>
  </Card>
);

export function Calls(): ReactNode {
  const now = useClock()?.now ?? '';
  return (
    <Card title={RISK.calls} className="lean" tools={<Act type="CallIntraday" />}>
      <List
        read={READS.calls()}
        empty={RISK.noCalls}
        keyOf={({ account }) => account}
        columns={[
          ACCOUNT_COLUMN,
          BROKER_COLUMN,
          [COMMON.call, 'amount', 'number'],
          [STANDING.paid, ({ progress }) => <Amount of={progress?.paid} />, 'number'],
          [
            STANDING.remaining,
            ({ progress }) => (
              <strong>
                <Amount of={progress?.remaining} />
              </strong>
            ),
            'number',
          ],
          [
            COMMON.deadline,
            ({ deadline, intraday }) => (
              <span className="together">
                <When of={deadline} />
                {deadline !== undefined && deadline <= now ? (
                  <Badge tone="bad" of={RISK.overdue} />
                ) : (
                  <Badge tone="warn" of={intraday ? RISK.intraday : RISK.due} />
                )}
              </span>
            ),
          ],
          [RISK.fundsThen, 'funds', 'number'],
          [
            COMMON.action,
            ({ account }) => (
              <>
                <Act type="Deposit" given={{ account }} />
                <Act type="ExtendCallDeadline" label={RISK.extend} given={{ account }} />
              </>
            ),
            'tool',
          ],
        ]}
      />
    </Card>
  );
}

export const Forced = (): ReactNode => (
  <Card title={RISK.forced}>
    <List
      read={READS.forcedOrders()}
      empty={RISK.noForced}
      columns={[
        TIME_COLUMN,
        ACCOUNT_COLUMN,
        SYMBOL_COLUMN,
        SIDE_COLUMN,
        [COMMON.quantity, 'quantity', 'number'],
        [COMMON.filled, 'filled', 'number'],
        ORDER_STATUS_COLUMN,
        [
          RISK.grounds,
          ({ forced, compensatory }) => (
            <span className="together">
              {forced && <Text of={GROUNDS[forced.cause]} />}
              {compensatory && <Badge tone="idle" of={PHASES.compensatory} />}
            </span>
          ),
        ],
      ]}
    />
  </Card>
);

export const Rounds = (): ReactNode => (
  <Card title={RISK.rounds} span={6}>
    <List
      read={READS.rounds()}
      empty={RISK.noRounds}
      columns={[
        SYMBOL_COLUMN,
        [COMMON.side, ({ round }) => round && <SideName of={round.side} />],
        [RISK.round, ({ round }) => <Amount of={round?.number} />, 'number'],
        [MARKET.lower, ({ round }) => <Amount of={round?.limits?.lower} />, 'number'],
        [MARKET.upper, ({ round }) => <Amount of={round?.limits?.upper} />, 'number'],
      ]}
    />
  </Card>
);

export const Debts = (): ReactNode => (
  <Card title={RISK.debts} span={6}>
    <List
      read={READS.debts()}
      empty={RISK.noDebts}
      columns={[ACCOUNT_COLUMN, BROKER_COLUMN, [COMMON.debt, 'debt', 'number']]}
    />
  </Card>
);

const StandingAlerts = (): ReactNode =>
  useRead(READS.alerts()).data?.standing?.map((alert) => (
    <div key={alert.kind} className="notice bad" role="alert">
      <Message of={alert} />
    </div>
  ));

export const Alerts = (): ReactNode => (
  <Card title={RISK.alerts} className="log">
    <StandingAlerts />
    <List
      read={READS.alerts()}
      empty={RISK.noAlerts}
      columns={[
        TIME_COLUMN,
        [COMMON.kind, ({ kind }) => <Badge tone="warn" of={ALERTS[kind]} />],
        [COMMON.asset, ({ asset, symbol }) => <Id of={symbol ?? asset} />],
        [RISK.message, (alert) => <Message of={alert} />, 'prose'],
      ]}
    />
  </Card>
);

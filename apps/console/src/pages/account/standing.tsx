import type { ReactNode } from 'react';
import type { Account } from '../../api/answers';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { Figure } from '../../explain/figure';
import { grouped, timeText } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Figures } from '../../parts/layout';
import { Amount, Badge, When } from '../../parts/values';
import { useClock } from '../../session';
import { COMMON } from '../../words/common';
import { STATUSES } from '../../words/names';
import { RISK } from '../../words/pages';
import { STANDING } from '../../words/standing';

/** The last day end's status, in plain words and with its date, so that it is not taken for this moment's. */
export function DayEndStatus({ account }: { account: string }): ReactNode {
  const [say, language, day] = [useSay(), useLanguage(), useRead(READS.balances(account)).data?.items[0]];
  if (!day) return null;
  return (
    <span className="note">
      {say(STANDING.atDayEnd, { date: timeText(day.date, 'date', language), status: say(STATUSES[day.status]) })}
    </span>
  );
}

function OpenCall({ account, call }: { account: string; call: NonNullable<Account['unmetCall']> }): ReactNode {
  const [say, clock] = [useSay(), useClock()];
  const { amount, paid, remaining, deadline, intraday } = call;
  // An intraday call ends at the day end, so an open one was made today.
  const [figure, date] = intraday
    ? (['intradayCall', clock?.now.slice(0, 10)] as const)
    : (['call', clock?.lastDayEnd] as const);
  const isOverdue = deadline !== undefined && clock !== undefined && deadline <= clock.now;
  return (
    <div className="notice bad call">
      <strong className="together">
        {say(intraday ? STANDING.intradayCall : STANDING.dayEndCall)}
        {isOverdue && <Badge tone="bad" of={RISK.overdue} />}
      </strong>
      <Figures
        of={[
          [COMMON.call, date ? <Figure of={amount} question={{ figure, account, date }} /> : <Amount of={amount} />],
          [STANDING.paid, <Amount of={paid} />],
          [STANDING.remaining, <Amount of={remaining} />],
          [COMMON.deadline, <When of={deadline} />],
        ]}
      />
    </div>
  );
}

/** What the account must pay, if anything. */
export function Dues({ of: { account, standing, unmetCall, debt } }: { of: Account }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  return (
    <>
      {unmetCall && <OpenCall account={account} call={unmetCall} />}
      {debt !== '0' && <p className="notice bad">{say(STANDING.owes, { debt: grouped(debt, language) })}</p>}
      {standing === 'belowMinimum' && <p className="notice warn">{say(STANDING.belowMinimum)}</p>}
    </>
  );
}

import type { AccountFigure } from '@payapay/audit';
import type { Phrase } from '@payapay/kernel';
import type { ReactNode } from 'react';
import type { AccountDay } from '../../api/answers';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { Figure } from '../../explain/figure';
import { negated } from '../../format';
import { Card } from '../../parts/layout';
import { type Column, PagedTable } from '../../parts/table';
import { Amount, StatusBadge, Text, When } from '../../parts/values';
import { COMMON } from '../../words/common';
import { ACCOUNT, ACCOUNT_TABS } from '../../words/pages';
import { STANDING } from '../../words/standing';
import { DAY_ENDS } from '../../words/sums';

const explained = (day: AccountDay, figure: AccountFigure, amount: string, signed = false): ReactNode => (
  <Figure of={amount} signed={signed} question={{ figure, account: day.account, date: day.date }} />
);

/** What leads from the opening balance to the closing one, each with the sign by which it counts. */
const MOVEMENTS: [heading: Phrase, amountOf: (day: AccountDay) => string, figure?: AccountFigure][] = [
  [ACCOUNT.deposits, ({ deposits }) => deposits],
  [ACCOUNT.withdrawals, ({ withdrawals }) => negated(withdrawals)],
  [COMMON.variation, ({ rollForward }) => rollForward.variation, 'variation'],
  [DAY_ENDS.correction, ({ rollForward }) => rollForward.correction],
  [COMMON.premium, ({ premium }) => premium, 'premium'],
  [COMMON.delivery, ({ delivery }) => delivery, 'delivery'],
  [COMMON.fees, ({ fees }) => negated(fees), 'fees'],
  [DAY_ENDS.covered, ({ covered }) => covered],
];

const MOVEMENT_COLUMNS = MOVEMENTS.map(([heading, amountOf, figure]): Column<AccountDay> => [
  heading,
  (day) => (figure ? explained(day, figure, amountOf(day), true) : <Amount of={amountOf(day)} signed />),
  'number',
]);

const COLUMNS: Column<AccountDay>[] = [
  [COMMON.date, ({ date }) => <When of={date} />],
  [DAY_ENDS.opening, ({ rollForward }) => <Amount of={rollForward.opening} />, 'number'],
  ...MOVEMENT_COLUMNS,
  ...(['balance', 'required', 'minimum', 'call'] as const).map((figure): Column<AccountDay> => [
    COMMON[figure],
    (day) => explained(day, figure, day[figure]),
    'number',
  ]),
  [STANDING.thatDay, ({ status }) => <StatusBadge of={status} />],
];

export function Days({ account }: { account: string }): ReactNode {
  const days = usePaged(READS.accountDays(account));
  const rows = days.data?.items ?? [];
  const unused = MOVEMENTS.filter(([, amountOf]) => rows.every((day) => amountOf(day) === '0')).map(([name]) => name);
  return (
    <Card title={ACCOUNT_TABS.days} note={<Text of={ACCOUNT.explainHint} />}>
      {!unused.includes(DAY_ENDS.correction) && (
        <p className="inset note">
          <Text of={DAY_ENDS.corrections} />
        </p>
      )}
      <PagedTable of={days} empty={COMMON.noDayEnd} keyOf={({ date }) => date} columns={COLUMNS} hidden={unused} />
    </Card>
  );
}

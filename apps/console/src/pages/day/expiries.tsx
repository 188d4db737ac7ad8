import type { AnswerAt } from '@payapay/client';
import { type ReactNode, useRef } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { Act } from '../../commands/act';
import { useSay } from '../../language';
import { ACCOUNT_COLUMN, BROKER_COLUMN, SYMBOL_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { type Column, PagedTable } from '../../parts/table';
import { Amount, Id, Text, When } from '../../parts/values';
import { useFilter } from '../../route';
import { COMMON } from '../../words/common';
import { NOTICES } from '../../words/day';
import { CHOICES } from '../../words/fields';
import { KINDS } from '../../words/names';
import { DAY } from '../../words/pages';
import { phraseOf } from '../../words/phrase';

type Notice = AnswerAt<'/v1/expiries/{symbol}/notices'>['items'][number];

const HOLDER: Column<Notice>[] = [ACCOUNT_COLUMN, BROKER_COLUMN, [COMMON.position, 'position', 'gain']];

const COLUMNS: Record<Notice['status'], Column<Notice>[]> = {
  none: [
    ...HOLDER,
    [
      COMMON.action,
      ({ account, symbol, kind }) => (
        <Act type={kind === 'exercise' ? 'ExerciseOption' : 'GiveDeliveryNotice'} given={{ account, symbol }} />
      ),
      'tool',
    ],
  ],
  given: [
    ...HOLDER,
    [
      NOTICES.named,
      ({ quantity, settlement }) => (
        <>
          {quantity === undefined ? <Text of={NOTICES.whole} /> : <Amount of={quantity} />}{' '}
          <span className="note">{settlement && <Text of={phraseOf(CHOICES, settlement)} />}</span>
        </>
      ),
      'number',
    ],
    [NOTICES.counted, 'counted', 'number'],
  ],
  implied: HOLDER,
};

function Holders({ symbol, status }: { symbol: string; status: Notice['status'] }): ReactNode {
  const [title, holders] = [useSay()(NOTICES[status]), usePaged(READS.notices(symbol, status))];
  const total = holders.data?.total;
  if (status === 'implied' && !total) return null;
  return (
    <div role="group" aria-label={title}>
      <h3>
        {title}{' '}
        {total !== undefined && (
          <>
            (<Amount of={total} />)
          </>
        )}
      </h3>
      <PagedTable of={holders} columns={COLUMNS[status]} empty={NOTICES.nobody} keyOf={({ account }) => account} />
    </div>
  );
}

/** The contracts that are still to be settled, and the notices in one of them: the soonest, unless another is chosen. */
export function Expiries(): ReactNode {
  const [say, expiries, notices] = [useSay(), usePaged(READS.expiries()), useRef<HTMLDivElement>(null)];
  const [chosen, choose] = useFilter('notices');
  const symbol = chosen || expiries.data?.items[0]?.symbol;
  const show = (wanted: string): void => {
    choose(wanted);
    notices.current?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <>
      <Card title={DAY.expiries}>
        <PagedTable
          of={expiries}
          empty={DAY.noExpiries}
          keyOf={(expiry) => expiry.symbol}
          chosen={(expiry) => expiry.symbol === symbol}
          columns={[
            SYMBOL_COLUMN,
            [COMMON.kind, ({ kind }) => <Text of={KINDS[kind]} />],
            [COMMON.lastDay, ({ lastDay }) => <When of={lastDay} />],
            [DAY.settlesOn, ({ settlesOn }) => <When of={settlesOn} />],
            [DAY.openAtDayEnd, 'openInterest', 'number'],
            [
              COMMON.action,
              (expiry) => (
                <button type="button" aria-pressed={expiry.symbol === symbol} onClick={() => show(expiry.symbol)}>
                  {say(NOTICES.show)}
                </button>
              ),
              'tool',
            ],
          ]}
        />
      </Card>
      {symbol !== undefined && (
        <Card title={NOTICES.notices} note={<Id of={symbol} />}>
          <div ref={notices} className="halves">
            {(['none', 'given', 'implied'] as const).map((status) => (
              <Holders key={`${status} ${symbol}`} symbol={symbol} status={status} />
            ))}
          </div>
        </Card>
      )}
    </>
  );
}

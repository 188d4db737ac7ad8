import type { AnswerAt, Schemas } from '@payapay/client';
import type { Phrase } from '@payapay/kernel';
import type { ReactNode } from 'react';
import { usePaged } from '../../api/use-read';
import { pagesOf } from '../../csv/pages';
import { useSay } from '../../language';
import { Filters, useFilterForm } from '../../parts/filters';
import { Card, Input } from '../../parts/layout';
import { WithAccount } from '../../parts/meant';
import { Options, Select } from '../../parts/select';
import { Await } from '../../parts/states';
import { type Column, Pager, Table, TableDownload } from '../../parts/table';
import { AccountLink, Badge, Id, Text } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { linkTo, withFilters } from '../../route';
import { typedEnd, typedTime } from '../../searching';
import { useClock } from '../../session';
import { BOOKS, BOOKS_TABS, LEDGERS } from '../../words/books';
import { COMMON } from '../../words/common';
import { BOOKS_READS } from './reads';

type Balances = AnswerAt<'/v1/audit/balances'>;
type Turnover = Balances['totals'];
type Filter = Record<'from' | 'to' | 'book' | 'id', string>;

const TURNOVER = (['opening', 'debits', 'credits', 'closing'] as const).map((figure): Column<Turnover> => [
  BOOKS[figure],
  figure,
  'number',
]);

const BOOK_COLUMNS: Column<Schemas['BookBalance']>[] = [
  [BOOKS.book, ({ book }) => <Text of={LEDGERS[book]} />],
  [BOOKS.holder, ({ book, id }) => (book === 'account' && id !== undefined ? <AccountLink of={id} /> : <Id of={id} />)],
  ...TURNOVER,
];

function Kinds({ of: { kinds, totals }, isWhole }: { of: Balances; isWhole: boolean }): ReactNode {
  const rows: (Turnover & { name: Phrase })[] = kinds.map((kind) => ({ ...kind, name: LEDGERS[kind.book] }));
  const balances = totals.debits === totals.credits;
  return (
    <div className="totalled">
      {isWhole && (
        <p className="inset">
          <Badge tone={balances ? 'good' : 'bad'} of={balances ? BOOKS.balanced : BOOKS.unbalanced} />
        </p>
      )}
      <WholeTable
        rows={[...rows, { ...totals, name: BOOKS.total }]}
        empty={BOOKS.noPostings}
        columns={[[BOOKS.book, ({ name }) => <Text of={name} />], ...TURNOVER]}
      />
    </div>
  );
}

function Trial({ filter }: { filter: Filter }): ReactNode {
  const query = { ...filter, book: filter.book as Schemas['Book'] };
  const pages = usePaged(BOOKS_READS.balances(query));
  // Every page of a download must end at one moment, or its books would not balance.
  const ending = BOOKS_READS.balances({ ...query, to: filter.to || pages.basis?.at });
  return (
    <Await of={pages}>
      {(answer) => (
        <>
          <Kinds of={answer} isWhole={filter.book === ''} />
          <div>
            <h3 className="part-title">
              <Text of={BOOKS.eachBook} />
            </h3>
            <Table rows={answer.items} columns={BOOK_COLUMNS} empty={BOOKS.noPostings} />
            <Pager of={pages}>
              {answer.items.length > 0 && (
                <TableDownload pages={pagesOf(ending, ({ items }) => items)} columns={BOOK_COLUMNS} />
              )}
            </Pager>
          </div>
        </>
      )}
    </Await>
  );
}

export function TrialBalance(): ReactNode {
  const [say, today = ''] = [useSay(), useClock()?.now.slice(0, 10)];
  const form = useFilterForm({ from: '', to: '', book: '', id: '' });
  const { from, to, book, id } = form.filters;
  const trial = (holder: string): ReactNode => (
    <Trial key={form.turn} filter={{ from: typedTime(from, today), to: typedEnd(to, today), book, id: holder }} />
  );
  const linkFor = (account: string): string =>
    withFilters(linkTo('books', 'balances'), { ...form.filters, id: account });
  return (
    <Card title={BOOKS_TABS.balances} note={say(BOOKS.balancesAbout)}>
      <Filters button={COMMON.show} onSubmit={form.submit}>
        <Input label={COMMON.from} placeholder={say(BOOKS.marketStart)} {...form.field('from')} />
        <Input label={COMMON.to} placeholder={say(BOOKS.now)} {...form.field('to')} />
        <Select label={BOOKS.book} {...form.field('book')}>
          <Options of={{ '': BOOKS.all, ...LEDGERS }} />
        </Select>
        <Input label={BOOKS.holder} placeholder={say(BOOKS.all)} {...form.field('id')} />
      </Filters>
      {book === 'account' ? (
        <WithAccount typed={id} link={linkFor}>
          {trial}
        </WithAccount>
      ) : (
        trial(id.trim())
      )}
    </Card>
  );
}

import type { Phrase } from '@payapay/kernel';
import type { ReactNode } from 'react';
import type { Read } from '../api/reads';
import { type Paged, usePaged } from '../api/use-read';
import { Download } from '../csv/download';
import { type Pages, pagesOf } from '../csv/pages';
import { type Exact, grouped } from '../format';
import { useLanguage, useSay } from '../language';
import { COMMON } from '../words/common';
import { STATES } from '../words/states';
import { Scroll } from './scroll';
import { Await, Empty } from './states';
import { Amount, Text } from './values';

/**
 * A cell is drawn by a function, or is the amount in a field. A `number` is aligned by its last digit, and so is a
 * `gain`, which has a sign. `prose` may wrap, and a `tool` has a heading only for screen readers.
 */
export type Column<Row> = readonly [
  heading: Phrase,
  cell: keyof Row | ((row: Row) => ReactNode),
  kind?: 'number' | 'gain' | 'prose' | 'tool',
];

export interface Shape<Row> {
  columns: NoInfer<Column<Row>>[];
  empty: Phrase;
  /** The headings of columns that hold nothing at the moment, and are left off the screen. */
  hidden?: Phrase[];
  /** Needed where a row holds the focus or some state while others come and go. */
  keyOf?: (row: Row) => string | number;
  chosen?: (row: Row) => boolean;
}

export function Table<Row>({ rows, empty, hidden, keyOf, chosen, ...shape }: Shape<Row> & { rows: Row[] }): ReactNode {
  if (rows.length === 0) return <Empty of={empty} />;
  const columns = shape.columns.filter(([heading]) => !hidden?.includes(heading));
  return (
    <Scroll>
      <table>
        <thead>
          <tr>
            {columns.map(([heading, , kind], index) => (
              <th key={index} scope="col" className={kind}>
                <span className={kind === 'tool' ? 'unseen' : undefined}>
                  <Text of={heading} />
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf?.(row) ?? index} aria-current={chosen?.(row) || undefined}>
              {columns.map(([, cell, kind], column) => (
                <td key={column} className={kind}>
                  {typeof cell === 'function' ? (
                    cell(row)
                  ) : (
                    <Amount of={row[cell] as Exact | undefined} signed={kind === 'gain'} />
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

/** Downloads all of a table's rows, without its buttons. */
export const TableDownload = <Row,>({
  pages,
  columns,
}: { pages: Pages<Row> } & Pick<Shape<Row>, 'columns'>): ReactNode => (
  <Download
    pages={pages}
    draw={(rows) => (
      <Table rows={rows} columns={columns.filter(([, , kind]) => kind !== 'tool')} empty={COMMON.loading} />
    )}
  />
);

/** Some rows of a table that its page turns itself, with the download of them all. */
export const PartOfTable = <Row,>({ pages, ...table }: Shape<Row> & { rows: Row[]; pages: Pages<Row> }): ReactNode => (
  <>
    <Table {...table} />
    {table.rows.length > 0 && (
      <footer className="pager">
        <TableDownload pages={pages} columns={table.columns} />
      </footer>
    )}
  </>
);

interface PagerProps {
  of: Pick<Paged<unknown>, 'page' | 'back' | 'forward'>;
  /** The table's download. */
  children?: ReactNode;
}

export function Pager({ of: { page, back, forward }, children }: PagerProps): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  if (!back && !forward) return children && <footer className="pager">{children}</footer>;
  return (
    <footer className="pager">
      {children}
      <span className="note">{say(COMMON.page, { page: grouped(page, language) })}</span>
      <button type="button" aria-disabled={!back} onClick={back}>
        {say(COMMON.previous)}
      </button>
      <button type="button" aria-disabled={!forward} onClick={forward}>
        {say(COMMON.next)}
      </button>
    </footer>
  );
}

type Rows<Row> = { items: Row[]; next?: string };

/** Only a first page that has arrived shows that a whole list is empty. */
const emptinessOf = ({ loading, page }: Paged<unknown>): Phrase | undefined =>
  loading ? COMMON.loading : page > 1 ? STATES.noMore : undefined;

export const PagedTable = <Row,>({ of, ...shape }: Shape<Row> & { of: Paged<Rows<Row>> }): ReactNode => (
  <>
    <Await of={of} missing={shape.empty}>
      {({ items }) => <Table rows={items} {...shape} empty={emptinessOf(of) ?? shape.empty} />}
    </Await>
    <Pager of={of}>
      {of.data?.items.length ? (
        <TableDownload pages={pagesOf(of.read, ({ items }) => items)} columns={shape.columns} />
      ) : null}
    </Pager>
  </>
);

/** A table that the server pages. */
export const List = <Row,>({ read, ...shape }: Shape<Row> & { read: Read<Rows<Row>> }): ReactNode => (
  <PagedTable of={usePaged(read)} {...shape} />
);

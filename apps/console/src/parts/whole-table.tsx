import { type ReactNode, useState } from 'react';
import type { Paged } from '../api/use-read';
import { pagesIn } from '../csv/pages';
import { Pager, PartOfTable, type Shape, Table, TableDownload } from './table';

/** One page of some rows that are all at hand. */
export function usePages<Row>(
  all: Row[],
  size: number,
): { rows: Row[] } & Pick<Paged<Row>, 'page' | 'back' | 'forward'> {
  const [wanted, turnTo] = useState(1);
  const last = Math.max(1, Math.ceil(all.length / size));
  const page = Math.min(wanted, last);
  return {
    rows: all.slice((page - 1) * size, page * size),
    page,
    back: page > 1 ? () => turnTo(page - 1) : undefined,
    forward: page < last ? () => turnTo(page + 1) : undefined,
  };
}

/** A table whose rows are all at hand. It shows `size` of them at a time, and downloads them all. */
export function WholeTable<Row>({ rows, size = 15, ...shape }: Shape<Row> & { rows: Row[]; size?: number }): ReactNode {
  const pages = usePages(rows, size);
  return (
    <>
      <Table rows={pages.rows} {...shape} />
      <Pager of={pages}>{rows.length > 0 && <TableDownload pages={pagesIn(rows)} columns={shape.columns} />}</Pager>
    </>
  );
}

/** A table that shows all its rows at once. */
export const ShortTable = <Row,>(table: Shape<Row> & { rows: Row[] }): ReactNode => (
  <PartOfTable {...table} pages={pagesIn(table.rows)} />
);

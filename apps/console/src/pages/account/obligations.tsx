import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { SIDE_COLUMN, SYMBOL_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { PagedTable } from '../../parts/table';
import { Id, Text, When } from '../../parts/values';
import { COMMON } from '../../words/common';
import { OBLIGATIONS } from '../../words/standing';

/** Exercised and assigned contracts are no longer a position, yet need margin and means until their deadline (O12). */
export function Obligations({ account }: { account: string }): ReactNode {
  const obligations = usePaged(READS.obligations(account));
  if (!obligations.data?.items.length) return null;
  return (
    <Card title={OBLIGATIONS.title} note={<Text of={OBLIGATIONS.about} />}>
      <PagedTable
        of={obligations}
        empty={COMMON.loading}
        columns={[
          SYMBOL_COLUMN,
          SIDE_COLUMN,
          [COMMON.quantity, 'quantity', 'number'],
          [OBLIGATIONS.performs, 'performs', 'number'],
          [OBLIGATIONS.funds, 'funds', 'number'],
          [OBLIGATIONS.units, 'units', 'number'],
          [COMMON.asset, ({ future, asset }) => <Id of={future ?? asset} />],
          [COMMON.deadline, ({ deadline }) => <When of={deadline} />],
        ]}
      />
    </Card>
  );
}

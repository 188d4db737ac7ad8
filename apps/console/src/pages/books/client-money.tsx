import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { Card } from '../../parts/layout';
import { Await } from '../../parts/states';
import { List } from '../../parts/table';
import { Text, When } from '../../parts/values';
import { BOOKS, LEDGERS } from '../../words/books';
import { COMMON } from '../../words/common';
import { Proof } from './proof';
import { BOOKS_READS } from './reads';
import { Whose } from './whose';

export const ClientMoney = (): ReactNode => (
  <>
    <Card title={BOOKS.whose} note={<Text of={BOOKS.whoseAbout} />} span={5}>
      <Await of={useRead(BOOKS_READS.clientMoney())}>{(books) => <Whose of={books} owed={books.bank} />}</Await>
    </Card>
    <Card title={BOOKS.solvency} span={7}>
      <List
        read={BOOKS_READS.solvency()}
        empty={COMMON.noDayEnd}
        columns={[
          [COMMON.date, ({ date }) => <When of={date} />],
          [LEDGERS.bank, 'bank', 'number'],
          [BOOKS.clients, 'clients', 'number'],
          [BOOKS.short, 'short', 'number'],
        ]}
      />
    </Card>
    <Proof />
  </>
);

import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { Figure } from '../../explain/figure';
import { Card } from '../../parts/layout';
import { List } from '../../parts/table';
import { Id, Text, When } from '../../parts/values';
import { COMMON } from '../../words/common';
import { PRICE_SOURCES } from '../../words/names';
import { MARKET } from '../../words/pages';

export const Bulletins = ({ symbol }: { symbol: string }): ReactNode => (
  <Card title={MARKET.bulletins} note={<Id of={symbol} />}>
    <List
      read={READS.bulletins(symbol)}
      empty={COMMON.noDayEnd}
      columns={[
        [COMMON.date, ({ date }) => <When of={date} />],
        [
          COMMON.settlementPrice,
          ({ date, settlementPrice }) => <Figure of={settlementPrice} question={{ figure: 'price', symbol, date }} />,
          'number',
        ],
        [MARKET.source, ({ source }) => source && <Text of={PRICE_SOURCES[source]} />],
        [MARKET.low, 'low', 'number'],
        [MARKET.high, 'high', 'number'],
        [COMMON.volume, 'volume', 'number'],
        [COMMON.value, 'value', 'number'],
        [COMMON.openInterest, 'openInterest', 'number'],
        [MARKET.margin, 'margin', 'number'],
      ]}
    />
  </Card>
);

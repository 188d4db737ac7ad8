import type { Side } from '@payapay/messages';
import type { CSSProperties, ReactNode } from 'react';
import { READS } from '../../api/reads';
import { type Book, useBook } from '../../api/use-book';
import { pagesIn } from '../../csv/pages';
import { useSay } from '../../language';
import { SIDE_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { Scroll } from '../../parts/scroll';
import { Await, Empty } from '../../parts/states';
import { type Column, List, TableDownload } from '../../parts/table';
import { Amount, SideName, Text, When } from '../../parts/values';
import { useFilter } from '../../route';
import { useClock } from '../../session';
import { COMMON } from '../../words/common';
import { KINDS } from '../../words/names';
import { MARKET } from '../../words/pages';

type Level = Book['bids'][number] & { side: Side };

const LEVEL_COLUMNS: Column<Level>[] = [
  SIDE_COLUMN,
  [COMMON.price, 'price'],
  [COMMON.quantity, 'quantity'],
  [MARKET.orders, 'orders'],
];

/** From the highest price down, as the ladder has them. */
const levelsOf = ({ bids, asks }: Book): Level[] => [
  ...asks.toReversed().map((level): Level => ({ ...level, side: 'sell' })),
  ...bids.map((level): Level => ({ ...level, side: 'buy' })),
];

function Ladder({ bids, asks }: Book): ReactNode {
  const largest = Math.max(...[...bids, ...asks].map(({ quantity }) => Number(quantity)));
  const rows = (side: Side, levels: Book['bids']): ReactNode =>
    levels.map(({ price, quantity, orders }) => (
      <tr key={price} className={side === 'buy' ? 'good' : 'bad'}>
        <td>
          <SideName of={side} />
        </td>
        <td className="number">
          <Amount of={price} />
        </td>
        <td className="number size" style={{ '--share': `${(100 * Number(quantity)) / largest}%` } as CSSProperties}>
          <Amount of={quantity} />
        </td>
        <td className="number faint">
          <Amount of={orders} />
        </td>
      </tr>
    ));
  const [[bid], [ask]] = [bids, asks];
  return (
    <Scroll>
      <table className="depth">
        <thead>
          <tr>
            {LEVEL_COLUMNS.map(([heading], index) => (
              <th key={index} scope="col" className={index > 0 ? 'number' : undefined}>
                <Text of={heading} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows('sell', asks.toReversed())}
          <tr className="spread">
            <td colSpan={4} className="note">
              <Text of={MARKET.spread} /> <Amount of={bid && ask && BigInt(ask.price) - BigInt(bid.price)} />
            </td>
          </tr>
          {rows('buy', bids)}
        </tbody>
      </table>
    </Scroll>
  );
}

/** How many levels a side shows at first. Each opening shows so many times more. */
const [FIRST_LEVELS, GROWTH] = [5, 3];

export function Depth({ symbol }: { symbol: string }): ReactNode {
  const [say, book] = [useSay(), useBook(symbol)];
  const [asked, setLevels] = useFilter('levels', `${FIRST_LEVELS}`);
  const levels = Math.max(FIRST_LEVELS, Number(asked) || 0);
  const deepest = Math.max(book.data?.bids.length ?? 0, book.data?.asks.length ?? 0);
  const canOpen = deepest > levels;
  const tools = (canOpen || levels > FIRST_LEVELS) && (
    <>
      {levels > FIRST_LEVELS && (
        <button type="button" className="quiet" onClick={() => setLevels(`${FIRST_LEVELS}`)}>
          {say(MARKET.shallower)}
        </button>
      )}
      <button
        type="button"
        className="quiet"
        aria-disabled={!canOpen}
        onClick={() => canOpen && setLevels(`${levels * GROWTH}`)}
      >
        {say(MARKET.deeper)}
      </button>
    </>
  );
  return (
    <Card title={MARKET.depth} tools={tools} span={3}>
      <Await of={book}>
        {({ bids, asks }) =>
          deepest === 0 ? (
            <Empty of={MARKET.noOrders} />
          ) : (
            <>
              <Ladder bids={bids.slice(0, levels)} asks={asks.slice(0, levels)} />
              <footer className="pager">
                <TableDownload pages={pagesIn(levelsOf({ bids, asks }))} columns={LEVEL_COLUMNS} />
              </footer>
            </>
          )
        }
      </Await>
    </Card>
  );
}

export function Tape({ symbol }: { symbol: string }): ReactNode {
  const today = useClock()?.now.slice(0, 10);
  return (
    <Card title={MARKET.trades} span={3} className="tape">
      <List
        read={READS.tape(symbol)}
        empty={MARKET.noTrades}
        keyOf={({ trade }) => trade}
        columns={[
          [
            COMMON.time,
            ({ at, kind }) => (
              <>
                <When of={at} part={at.slice(0, 10) === today ? 'second' : 'date'} />{' '}
                <span className="note">{kind !== 'continuous' && <Text of={KINDS[kind]} />}</span>
              </>
            ),
          ],
          [COMMON.price, 'price', 'number'],
          [COMMON.quantity, 'quantity', 'number'],
        ]}
      />
    </Card>
  );
}

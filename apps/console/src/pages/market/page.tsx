import { type ReactNode, useState } from 'react';
import type { Contract } from '../../api/answers';
import { READS } from '../../api/reads';
import { usePaged, useSettled } from '../../api/use-read';
import { Card, Search } from '../../parts/layout';
import { type Column, PagedTable } from '../../parts/table';
import { Amount, Change, SymbolLink, Text, When } from '../../parts/values';
import { COMMON } from '../../words/common';
import { KINDS } from '../../words/names';
import { MARKET } from '../../words/pages';
import { Bulletins } from './bulletins';
import { ContractHead, PhaseBadge } from './contract';
import { Depth, Tape } from './depth';
import { Prices } from './prices';

export const CONTRACT_COLUMNS: Column<Contract>[] = [
  [COMMON.symbol, ({ symbol }) => <SymbolLink of={symbol} />],
  [COMMON.kind, ({ right }) => <Text of={KINDS[right ?? 'future']} />],
  [MARKET.phase, (contract) => <PhaseBadge of={contract} />],
  [MARKET.last, 'lastPrice', 'number'],
  [MARKET.change, ({ reference, lastPrice }) => <Change from={reference} to={lastPrice} />, 'number'],
  [MARKET.live, 'livePrice', 'number'],
  [MARKET.reference, 'reference', 'number'],
  [MARKET.lower, ({ limits }) => <Amount of={limits?.lower} />, 'number'],
  [MARKET.upper, ({ limits }) => <Amount of={limits?.upper} />, 'number'],
  [COMMON.volume, 'volume', 'number'],
  [COMMON.openInterest, 'openInterest', 'number'],
  [COMMON.lastDay, ({ lastDay }) => <When of={lastDay} />, 'number'],
];

export function MarketPage({ route: [asked] }: { route: string[] }): ReactNode {
  const [search, setSearch] = useState('');
  const [expired, setExpired] = useState(false);
  const contracts = usePaged(READS.contracts(useSettled(search), expired));
  const [first, setFirst] = useState<string>();
  const listed = contracts.data?.items[0]?.symbol;
  if (first === undefined && listed !== undefined) setFirst(listed);
  const symbol = asked ?? first;
  const tools = (
    <>
      <button type="button" className="quiet" aria-pressed={expired} onClick={() => setExpired(!expired)}>
        <Text of={MARKET.expiredToo} />
      </button>
      <Search label={MARKET.search} value={search} onChange={setSearch} />
    </>
  );
  return (
    <>
      {symbol !== undefined && (
        <>
          <ContractHead symbol={symbol} />
          <Prices symbol={symbol} />
          <Depth symbol={symbol} />
          <Tape symbol={symbol} />
        </>
      )}
      <Card title={MARKET.contracts} tools={tools}>
        <PagedTable
          of={contracts}
          columns={CONTRACT_COLUMNS}
          empty={MARKET.noContracts}
          keyOf={(row) => row.symbol}
          chosen={(row) => row.symbol === symbol}
        />
      </Card>
      {symbol !== undefined && <Bulletins symbol={symbol} />}
    </>
  );
}

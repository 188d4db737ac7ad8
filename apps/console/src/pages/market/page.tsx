import { type ReactNode, useState } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { CONTRACT_COLUMNS } from '../../parts/columns';
import { Card, Search } from '../../parts/layout';
import { PagedTable } from '../../parts/table';
import { Text } from '../../parts/values';
import { useSettled } from '../../use-settled';
import { MARKET } from '../../words/pages';
import { Bulletins } from './bulletins';
import { ContractHead } from './contract';
import { Depth, Tape } from './depth';
import { Prices } from './prices';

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

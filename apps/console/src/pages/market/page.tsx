import { type ReactNode, useEffect, useState } from 'react';
import { READS } from '../../api/reads';
import { usePaged, useRead } from '../../api/use-read';
import { CONTRACT_COLUMNS } from '../../parts/columns';
import { Card, Search } from '../../parts/layout';
import { PagedTable } from '../../parts/table';
import { Id, Text } from '../../parts/values';
import { linkTo, useFilter, useFilters, withFilters } from '../../route';
import { useSettled } from '../../use-settled';
import { COMMON } from '../../words/common';
import { MARKET } from '../../words/pages';
import { Bulletins } from './bulletins';
import { ContractHead } from './contract';
import { Depth, Tape } from './depth';
import { Prices } from './prices';

/** The chosen contract is at the top of the page, and its list further down. */
const showContract = (): void => void scrollTo(0, 0);

/** It keeps the page's filters. */
const ContractLink = ({ symbol }: { symbol: string }): ReactNode => (
  <a href={withFilters(linkTo('market', symbol), useFilters())} onClick={showContract}>
    <Id of={symbol} />
  </a>
);

const COLUMNS = CONTRACT_COLUMNS.with(0, [COMMON.symbol, ({ symbol }) => <ContractLink symbol={symbol} />]);

export function MarketPage({ route: [asked] }: { route: string[] }): ReactNode {
  const [search, setSearch] = useFilter('search');
  const [withExpired, setWithExpired] = useFilter('expired');
  const expired = withExpired !== '';
  const contracts = usePaged(READS.contracts(useSettled(search), expired));
  const [first, setFirst] = useState<string>();
  const listed = contracts.data?.items[0]?.symbol;
  if (first === undefined && listed !== undefined) setFirst(listed);
  const symbol = asked ?? first;
  useEffect(showContract, [asked]);
  // The chosen contract is read more often than the list, and its row must not contradict the top of the page.
  const chosen = useRead(symbol === undefined ? undefined : READS.contract(symbol)).data;
  const items = contracts.data?.items.map((row) => (row.symbol === chosen?.symbol ? chosen : row));
  const tools = (
    <>
      <button
        type="button"
        className="quiet"
        aria-pressed={expired}
        onClick={() => setWithExpired(expired ? '' : 'true')}
      >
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
      <Card title={MARKET.contracts} className="lean" tools={tools}>
        <PagedTable
          of={{ ...contracts, data: items && { ...contracts.data, items } }}
          columns={COLUMNS}
          empty={MARKET.noContracts}
          keyOf={(row) => row.symbol}
          chosen={(row) => row.symbol === symbol}
        />
      </Card>
      {symbol !== undefined && <Bulletins symbol={symbol} />}
    </>
  );
}

import type { AnswerAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { usePaged, useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { ACCOUNT_COLUMN, BROKER_COLUMN, TIME_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { Await, Empty } from '../../parts/states';
import { Pager } from '../../parts/table';
import { AccountLink, Amount, Id, SideName, SymbolLink, Text, When } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { useOversees } from '../../session';
import { fieldName } from '../../words/fields';
import { GUARANTEE } from '../../words/guarantee';
import { GUARANTEE_READS } from './reads';

type Offered = AnswerAt<'/v1/portfolios'>['items'][number];

const Lots = ({ of }: { of: Offered['positions'] }): ReactNode => (
  <span className="lots">
    {of.map(({ symbol, position }) => (
      <span key={symbol} className="together">
        <SymbolLink of={symbol} />
        <SideName of={position.startsWith('-') ? 'short' : 'long'} />
        <Amount of={position.replace('-', '')} />
      </span>
    ))}
  </span>
);

/** The bids are in the order in which an award tries them. A broker is given only its own. */
function Offer({ portfolio, at, account, positions }: Offered): ReactNode {
  const [oversees, loaded] = [useOversees(), useRead(GUARANTEE_READS.bids())];
  const bids = (loaded.data?.items ?? [])
    .filter((bid) => bid.portfolio === portfolio)
    .sort((a, b) => Number(BigInt(a.charge) - BigInt(b.charge)));
  return (
    <div className="offer">
      <header>
        <h3>
          <Id of={portfolio} />
        </h3>
        {account !== undefined && <AccountLink of={account} />}
        <span className="note">
          <When of={at} />
        </span>
        <Lots of={positions} />
        <div className="tools">
          <Act type="BidForPortfolio" label={GUARANTEE.bid} given={{ portfolio }} about={<Lots of={positions} />} />
          {bids.length > 0 && <Act type="AwardPortfolio" label={GUARANTEE.award} given={{ portfolio }} />}
          {account !== undefined && <Act type="TearUp" label={GUARANTEE.tearUp} given={{ account }} />}
        </div>
      </header>
      <Await of={loaded}>
        {() => (
          <WholeTable
            rows={bids}
            size={5}
            empty={oversees ? GUARANTEE.noBids : GUARANTEE.noOwnBids}
            columns={[ACCOUNT_COLUMN, BROKER_COLUMN, TIME_COLUMN, [fieldName('charge'), 'charge', 'number']]}
          />
        )}
      </Await>
    </div>
  );
}

export function Auctions({ span }: { span?: 6 }): ReactNode {
  const offers = usePaged(GUARANTEE_READS.portfolios());
  return (
    <Card title={GUARANTEE.auctions} note={<Text of={GUARANTEE.auctionsAbout} />} span={span}>
      <Await of={offers}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty of={GUARANTEE.noAuctions} />
          ) : (
            items.map((offer) => <Offer key={offer.portfolio} {...offer} />)
          )
        }
      </Await>
      <Pager of={offers} />
    </Card>
  );
}

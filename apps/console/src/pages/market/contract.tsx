import type { Phrase } from '@payapay/kernel';
import type { ReactNode } from 'react';
import type { Contract } from '../../api/answers';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { Figures } from '../../parts/layout';
import { Await } from '../../parts/states';
import { Amount, Badge, Change, Id, Percent, PhaseBadge, Text } from '../../parts/values';
import { COMMON } from '../../words/common';
import { KINDS } from '../../words/names';
import { MARKET } from '../../words/pages';

function figuresOf(contract: Contract): [Phrase, ReactNode][] {
  const { lastTrade, reference, indicative, strike, band } = contract;
  return [
    [MARKET.last, <Amount of={lastTrade} />],
    [MARKET.change, <Change from={reference} to={lastTrade} />],
    indicative
      ? [MARKET.indicative, <Amount of={indicative.price} />]
      : [MARKET.live, <Amount of={contract.livePrice} />],
    [MARKET.reference, <Amount of={reference} />],
    strike === undefined ? [MARKET.band, <Percent of={band} />] : [MARKET.strike, <Amount of={strike} />],
    [COMMON.volume, <Amount of={contract.volume} />],
    [COMMON.openInterest, <Amount of={contract.openInterest} />],
    [MARKET.size, <Amount of={contract.size} />],
  ];
}

export function ContractHead({ symbol }: { symbol: string }): ReactNode {
  return (
    <section className="card span-12">
      <Await of={useRead(READS.contract(symbol))}>
        {(contract) => (
          <>
            <div className="subject">
              <h2>
                <Id of={contract.symbol} />
              </h2>
              <PhaseBadge of={contract} />
              {Object.keys(contract.measures).length > 0 && <Badge tone="warn" of={MARKET.measures} />}
              <span className="note">
                <Text of={KINDS[contract.right ?? 'future']} /> | <Id of={contract.asset} /> | <Text of={MARKET.tick} />{' '}
                <Amount of={contract.tick} />
              </span>
              {!contract.expired && (
                <div className="tools">
                  <Act type="PlaceOrder" given={{ symbol }} />
                  <Act type={contract.halted ? 'Resume' : 'Halt'} given={{ symbol }} />
                  <Act type="SetSettlementPrice" given={{ symbol }} />
                </div>
              )}
            </div>
            <Figures of={figuresOf(contract)} />
          </>
        )}
      </Await>
    </section>
  );
}

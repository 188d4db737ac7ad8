import type { ReactNode } from 'react';
import { assetMeant } from '../../api/look-ups';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { pagesOf } from '../../csv/pages';
import { digitsIn, isDecimal, percent, shifted, typedNumber } from '../../format';
import { useLanguage, useSay } from '../../language';
import { ACCOUNT_COLUMN } from '../../parts/columns';
import { Card, Figures, Input } from '../../parts/layout';
import { Filters, useFilterForm } from '../../parts/filters';
import { WithMeant } from '../../parts/meant';
import { Await } from '../../parts/states';
import { Pager, PartOfTable } from '../../parts/table';
import { Amount, Id, Text } from '../../parts/values';
import { COMMON } from '../../words/common';
import { STATUSES } from '../../words/names';
import { RISK } from '../../words/pages';

function Outcomes({ share, asset }: { share: string; asset: string }): ReactNode {
  const [language, move] = [useLanguage(), usePaged(READS.priceMove(share, asset))];
  return (
    <>
      <Await of={move}>
        {(outcomes) => (
          <div className="halves">
            {(['down', 'up'] as const).map((way) => (
              <div key={way}>
                <h3>
                  <Text of={RISK[way]} values={{ share: percent(share, language) }} /> {asset && <Id of={asset} />}
                </h3>
                <Figures
                  of={[
                    [RISK.called, <Amount of={outcomes[way].called} />],
                    [STATUSES.atRisk, <Amount of={outcomes[way].atRisk} />],
                    [RISK.callTotal, <Amount of={outcomes[way].calls} />],
                    [COMMON.deficit, <Amount of={outcomes[way].deficits} />],
                  ]}
                />
                <PartOfTable
                  pages={pagesOf(move.read, (page) => page[way].worst)}
                  rows={outcomes[way].worst}
                  empty={RISK.nobody}
                  columns={[
                    ACCOUNT_COLUMN,
                    [COMMON.variation, 'variation', 'gain'],
                    [COMMON.balance, 'balance', 'number'],
                    [COMMON.deficit, 'deficit', 'number'],
                    [COMMON.call, 'call', 'number'],
                  ]}
                />
              </div>
            ))}
          </div>
        )}
      </Await>
      <Pager of={move} />
    </>
  );
}

/** It values every account, so it runs only when asked. */
export function PriceMove(): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const { filters, submitted, turn, field, submit } = useFilterForm({ move: digitsIn('5', language), asset: '' });
  const share = shifted(typedNumber(filters.move.replace(/[%٪]/, '')), -2);
  const fits = isDecimal(share) && share.startsWith('0.');
  return (
    <Card title={RISK.move} note={say(RISK.moveAbout)}>
      <Filters button={COMMON.workOut} onSubmit={submit}>
        <Input label={RISK.movePercent} {...field('move')} required />
        <Input label={COMMON.asset} {...field('asset')} placeholder={say(RISK.everyAsset)} />
      </Filters>
      {submitted && fits && (
        <WithMeant key={turn} typed={filters.asset} read={assetMeant}>
          {(asset) => <Outcomes share={share} asset={asset} />}
        </WithMeant>
      )}
      {submitted && !fits && (
        <p className="notice bad" role="alert">
          {say(RISK.moveRange)}
        </p>
      )}
    </Card>
  );
}

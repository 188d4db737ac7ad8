import { type ReactNode, useState } from 'react';
import { READS } from '../../api/reads';
import { usePaged } from '../../api/use-read';
import { digitsIn, isDecimal, percent, shifted, typedNumber } from '../../format';
import { useLanguage, useSay } from '../../language';
import { ACCOUNT_COLUMN } from '../../parts/columns';
import { Card, Figures, Input } from '../../parts/layout';
import { Filters, useAsked } from '../../parts/filters';
import { Await } from '../../parts/states';
import { Pager, Table } from '../../parts/table';
import { Amount, Text } from '../../parts/values';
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
                  <Text of={RISK[way]} values={{ share: percent(share, language) }} />
                </h3>
                <Figures
                  of={[
                    [RISK.called, <Amount of={outcomes[way].called} />],
                    [STATUSES.atRisk, <Amount of={outcomes[way].atRisk} />],
                    [RISK.callTotal, <Amount of={outcomes[way].calls} />],
                    [COMMON.deficit, <Amount of={outcomes[way].deficits} />],
                  ]}
                />
                <Table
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
  const [move, setMove] = useState(digitsIn('5', language));
  const [asset, setAsset] = useState('');
  const [asked, ask] = useAsked<{ share: string; asset: string }>();
  const share = shifted(typedNumber(move), -2);
  const fits = isDecimal(asked?.share ?? '') && asked?.share.startsWith('0.');
  return (
    <Card title={RISK.move} note={say(RISK.moveAbout)}>
      <Filters button={COMMON.workOut} onSubmit={() => ask({ share, asset })}>
        <Input label={RISK.movePercent} value={move} onChange={setMove} required />
        <Input label={COMMON.asset} value={asset} onChange={setAsset} placeholder={say(RISK.everyAsset)} />
      </Filters>
      {asked && fits && <Outcomes key={asked.turn} share={asked.share} asset={asked.asset} />}
      {asked && !fits && (
        <p className="notice bad" role="alert">
          {say(RISK.moveRange)}
        </p>
      )}
    </Card>
  );
}

import type { ReactNode } from 'react';
import type { WhatIf } from '../../api/answers';
import { ExplainButton } from '../../explain/figure';
import { timeText } from '../../format';
import { useLanguage, useSay } from '../../language';
import { SYMBOL_COLUMN } from '../../parts/columns';
import { Amount, Id, Percent, SideName } from '../../parts/values';
import { ShortTable } from '../../parts/whole-table';
import { useClock } from '../../session';
import { COMMON } from '../../words/common';
import { WHAT_IF } from '../../words/pages';
import { REQUIREMENT } from '../../words/sums';

/** The requirement of this moment (M2), from each contract's lots up to the totals. What was carried leads to the log. */
export function Requirement({ account, of }: { account: string; of: WhatIf }): ReactNode {
  const [say, language, date] = [useSay(), useLanguage(), useClock()?.lastDayEnd];
  const lots = of.contracts.flatMap(({ symbol, position, exercisedOn, lots }) =>
    lots.map((lot) => ({ symbol, position, ...lot, opened: exercisedOn ? ('assigned' as const) : lot.opened })),
  );
  return (
    <div className="part">
      <h3>{say(REQUIREMENT.title)}</h3>
      <ShortTable
        rows={lots}
        empty={REQUIREMENT.none}
        columns={[
          SYMBOL_COLUMN,
          [COMMON.side, ({ position }) => <SideName of={position.startsWith('-') ? 'short' : 'long'} />],
          [
            REQUIREMENT.lots,
            ({ symbol, opened }) =>
              opened === 'earlier' && date ? (
                <ExplainButton question={{ figure: 'position', account, symbol, date }}>
                  {say(REQUIREMENT.earlier)}
                </ExplainButton>
              ) : (
                say(REQUIREMENT[opened])
              ),
          ],
          [COMMON.quantity, 'quantity', 'number'],
          [REQUIREMENT.each, 'each', 'number'],
          [REQUIREMENT.margin, ({ quantity, each }) => <Amount of={BigInt(quantity) * BigInt(each)} />, 'number'],
        ]}
      />
      {lots.length > 0 && (
        <>
          <ShortTable
            rows={of.products}
            empty={REQUIREMENT.none}
            hidden={of.products.every(({ held }) => held.credit === '0') ? [WHAT_IF.credit] : []}
            columns={[
              [COMMON.product, ({ product }) => <Id of={product} />],
              [WHAT_IF.long, ({ held }) => <Amount of={held.long} />, 'number'],
              [WHAT_IF.short, ({ held }) => <Amount of={held.short} />, 'number'],
              [WHAT_IF.credit, ({ held }) => <Amount of={held.credit} />, 'number'],
              [
                REQUIREMENT.combined,
                ({ offset }) => say(offset === 'largerSide' ? REQUIREMENT.larger : REQUIREMENT.sum),
              ],
              [COMMON.required, 'required', 'number'],
              [REQUIREMENT.minimumShare, ({ minimumShare }) => <Percent of={minimumShare} />, 'number'],
              [COMMON.minimum, 'minimum', 'number'],
            ]}
          />
          <p className="totals">
            <strong>
              {say(COMMON.required)} <Amount of={of.required} />
            </strong>
            <strong>
              {say(COMMON.minimum)} <Amount of={of.minimum} />
            </strong>
            {date && lots.some(({ opened }) => opened !== 'today') && (
              <ExplainButton question={{ figure: 'required', account, date }}>
                {say(REQUIREMENT.lastDayEnd, { date: timeText(date, 'date', language) })}
              </ExplainButton>
            )}
          </p>
        </>
      )}
    </div>
  );
}

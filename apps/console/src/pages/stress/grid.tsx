import type { CSSProperties, ReactNode } from 'react';
import { pagesIn } from '../../csv/pages';
import { grouped } from '../../format';
import { useLanguage, useSay } from '../../language';
import { BROKER_COLUMN } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { Scroll } from '../../parts/scroll';
import { type Column, Pager, TableDownload } from '../../parts/table';
import { Amount, Id } from '../../parts/values';
import { usePages } from '../../parts/whole-table';
import { useOversees } from '../../session';
import { GUARANTEE } from '../../words/guarantee';
import { STRESS } from '../../words/stress';
import { Chooser, type Outcome, ScenarioName } from './parts';

export type Loss = Outcome['brokers'][number];

const MOST_BROKERS = 7;
const SCENARIOS_A_PAGE = 6;

export const LOSS_COLUMNS: Column<Loss>[] = [
  BROKER_COLUMN,
  [STRESS.uncovered, 'uncovered', 'number'],
  [STRESS.deficits, 'deficits', 'number'],
  [GUARANTEE.cash, 'collateral', 'number'],
  [STRESS.pledges, 'pledges', 'number'],
];

export const largestFirst = (a: Loss, b: Loss): number =>
  Number(BigInt(b.uncovered) - BigInt(a.uncovered)) || Number(BigInt(b.deficits) - BigInt(a.deficits));

function Cell({ of, largest }: { of?: Loss; largest: number }): ReactNode {
  const say = useSay();
  const isUncovered = of !== undefined && of.uncovered !== '0';
  const style = { '--heat': Math.sqrt(Number(of?.deficits ?? 0) / largest) } as CSSProperties;
  return (
    <td className={`number heat ${isUncovered ? 'bad' : 'warn'}`} style={style}>
      <Amount of={of?.deficits} />
      {isUncovered && (
        <span className="down">
          {say(STRESS.uncovered)} <Amount of={of.uncovered} />
        </span>
      )}
    </td>
  );
}

interface GridProps {
  scenarios: Outcome[];
  chosen: Outcome;
  choose: (scenario: Outcome) => void;
}

/** A row for each scenario, and a column for each of the brokers that lose the most in any. */
export function Grid({ scenarios, chosen, choose }: GridProps): ReactNode {
  const [say, language, oversees] = [useSay(), useLanguage(), useOversees()];
  const pages = usePages(scenarios, SCENARIOS_A_PAGE);
  const losses = scenarios.flatMap((scenario) => scenario.brokers.map((loss) => ({ ...loss, scenario })));
  const all = [...new Set(losses.toSorted(largestFirst).map(({ broker }) => broker))];
  const brokers = all.slice(0, MOST_BROKERS);
  const largest = losses.reduce((most, { deficits }) => Math.max(most, Number(deficits)), 1);
  return (
    <Card title={STRESS.grid} note={say(STRESS.gridAbout)}>
      <Scroll>
        <table className="loss-grid">
          <thead>
            <tr>
              <th scope="col">{say(STRESS.scenario)}</th>
              {brokers.map((broker) => (
                <th key={broker} scope="col" className="number">
                  <Id of={broker} />
                </th>
              ))}
              {oversees && (
                <th scope="col" className="number">
                  {say(STRESS.cover2)}
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {pages.rows.map((scenario, index) => (
              <tr key={index} aria-current={scenario === chosen || undefined}>
                <th scope="row">
                  <Chooser chosen={scenario === chosen} onClick={() => choose(scenario)}>
                    <ScenarioName of={scenario} />
                  </Chooser>
                </th>
                {brokers.map((id) => (
                  <Cell key={id} of={scenario.brokers.find(({ broker }) => broker === id)} largest={largest} />
                ))}
                {oversees && (
                  <td className="number">
                    <Amount of={scenario.cover2} />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroll>
      {all.length > brokers.length && (
        <p className="inset note">{say(STRESS.someBrokers, { count: grouped(brokers.length, language) })}</p>
      )}
      <Pager of={pages}>
        <TableDownload
          pages={pagesIn(losses)}
          columns={[[STRESS.scenario, ({ scenario }) => <ScenarioName of={scenario} />], ...LOSS_COLUMNS]}
        />
      </Pager>
    </Card>
  );
}

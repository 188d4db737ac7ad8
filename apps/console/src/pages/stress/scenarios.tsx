import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { Card } from '../../parts/layout';
import { Id, Percent, Text } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { COMMON } from '../../words/common';
import { fieldName } from '../../words/fields';
import { STRESS } from '../../words/stress';
import { RiskAnswer } from './parts';
import { STRESS_READS } from './reads';

export function Scenarios(): ReactNode {
  const loaded = useRead(STRESS_READS.scenarios());
  const tools = (
    <>
      <Act type="SetStressMove" onDone={loaded.again} />
      <Act type="RemoveStressScenario" onDone={loaded.again} />
    </>
  );
  return (
    <>
      <Card title={STRESS.kept} tools={tools} span={8}>
        <RiskAnswer of={loaded}>
          {({ items }) => (
            <WholeTable
              rows={items.flatMap(({ name, moves }) => moves.map((move) => ({ name, ...move })))}
              empty={STRESS.noneKept}
              columns={[
                [STRESS.scenario, ({ name }) => <Id of={name} />],
                [
                  COMMON.asset,
                  ({ asset, symbol }) =>
                    (symbol ?? asset) ? <Id of={symbol ?? asset} /> : <Text of={STRESS.otherAssets} />,
                ],
                [fieldName('priceMove'), ({ priceMove }) => <Percent of={priceMove} />, 'number'],
                [fieldName('volatilityMove'), ({ volatilityMove }) => <Percent of={volatilityMove} />, 'number'],
              ]}
            />
          )}
        </RiskAnswer>
      </Card>
      {loaded.data && (
        <Card title={STRESS.histories} span={4} className="short">
          <WholeTable
            rows={loaded.data.histories}
            empty={STRESS.noHistories}
            columns={[
              [COMMON.asset, ({ asset }) => <Id of={asset} />],
              [STRESS.rows, 'rows', 'number'],
            ]}
          />
        </Card>
      )}
    </>
  );
}

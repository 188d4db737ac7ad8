import type { AnswerAt, Schemas } from '@payapay/client';
import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { Act } from '../../commands/act';
import { grouped, percent, shifted } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Card, Figures } from '../../parts/layout';
import { ShareBar } from '../../parts/share-bar';
import { Empty } from '../../parts/states';
import { Amount, Id, Percent, Text } from '../../parts/values';
import { Waterfall } from '../../parts/waterfall';
import { WholeTable } from '../../parts/whole-table';
import { useFilter } from '../../route';
import { useOversees } from '../../session';
import { COMMON } from '../../words/common';
import { GUARANTEE } from '../../words/guarantee';
import { STRESS } from '../../words/stress';
import { Grid, largestFirst, LOSS_COLUMNS } from './grid';
import { type Outcome, RiskAnswer, ScenarioName } from './parts';
import { STRESS_READS } from './reads';

type Answer = AnswerAt<'/v1/risk/stress'>;

const deficitsIn = ({ brokers }: Outcome): bigint => brokers.reduce((sum, { deficits }) => sum + BigInt(deficits), 0n);
const worstFirst = (a: Outcome, b: Outcome): number =>
  Number(BigInt(b.cover2) - BigInt(a.cover2)) || Number(deficitsIn(b) - deficitsIn(a));

/** A scenario may be named like a date. */
const idOf = ({ name, historical }: Outcome): string => `${historical ? 'from' : 'named'} ${name}`;

function Verdict({ of, worst }: { of: Schemas['FundVerdict']; worst: Outcome }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const [loss, resources] = [BigInt(of.cover2), BigInt(of.capital) + BigInt(of.fund)];
  const used = resources > 0n ? shifted(`${(1000n * loss) / resources}`, -3) : undefined;
  return (
    <>
      <p className={`notice ${of.exceeded ? 'bad' : 'good'}`}>
        {of.exceeded ? say(STRESS.exceeded, { excess: grouped(loss - resources, language) }) : say(STRESS.enough)}
      </p>
      <Figures
        of={[
          [STRESS.scenario, <ScenarioName of={worst} />],
          [STRESS.cover1, <Amount of={of.cover1} />],
          [STRESS.cover2, <Amount of={loss} />],
          [STRESS.resources, <Amount of={resources} />],
          [STRESS.used, <ShareBar of={used} tone={of.exceeded ? 'bad' : 'good'} />],
          [STRESS.fundNeeded, <Amount of={of.fundNeeded} />],
        ]}
      />
    </>
  );
}

function Worst({ of, worst }: { of: Answer; worst: Outcome }): ReactNode {
  const language = useLanguage();
  const values = {
    volatility: percent(`${of.defaultVolatility}`, language),
    symbols: of.atDefaultVolatility.join(', '),
  };
  return (
    <>
      {of.verdict ? (
        <Verdict of={of.verdict} worst={worst} />
      ) : (
        <Figures
          of={[
            [STRESS.scenario, <ScenarioName of={worst} />],
            [STRESS.deficits, <Amount of={deficitsIn(worst)} />],
            [STRESS.uncovered, <Amount of={worst.cover1} />],
          ]}
        />
      )}
      {values.symbols !== '' && (
        <p className="inset note">
          <Text of={STRESS.defaultVolatility} values={values} />
        </p>
      )}
    </>
  );
}

const Chosen = ({ of }: { of: Outcome }): ReactNode => (
  <>
    {of.layers && (
      <Card title={STRESS.layers} note={<ScenarioName of={of} />} span={6}>
        {of.cover2 === '0' ? (
          <Empty of={STRESS.allCovered} />
        ) : (
          <Waterfall
            layers={of.layers.map(({ layer, amount }) => ({ layer, size: amount }))}
            sizeName={GUARANTEE.pays}
            tone="bad"
          />
        )}
      </Card>
    )}
    <Card title={STRESS.brokers} note={<ScenarioName of={of} />} span={of.layers ? 6 : 12}>
      <WholeTable
        rows={of.brokers.toSorted(largestFirst)}
        size={6}
        columns={LOSS_COLUMNS}
        empty={GUARANTEE.noBrokers}
      />
    </Card>
  </>
);

const Move = ({ of }: { of?: number }): ReactNode =>
  of === undefined ? <Text of={STRESS.never} /> : <Percent of={shifted(`${of}`, -2)} />;

const Reverse = ({ of }: { of: NonNullable<Answer['reverse']> }): ReactNode => (
  <Card title={STRESS.reverse}>
    <WholeTable
      rows={of}
      empty={STRESS.noPositions}
      columns={[
        [COMMON.asset, ({ asset }) => <Id of={asset} />],
        [STRESS.fall, ({ fall }) => <Move of={fall} />, 'number'],
        [STRESS.rise, ({ rise }) => <Move of={rise} />, 'number'],
      ]}
    />
  </Card>
);

export function Losses(): ReactNode {
  const [loaded, [wanted, choose], oversees] = [useRead(STRESS_READS.stress()), useFilter('scenario'), useOversees()];
  const { scenarios = [], verdict, reverse } = loaded.data ?? {};
  const ranked = scenarios.toSorted(worstFirst);
  const [worst] = ranked;
  const chosen = ranked.find((each) => idOf(each) === wanted) ?? worst;
  const resize = verdict && verdict.fundNeeded !== '0' && (
    <Act type="SizeFund" given={{ amount: verdict.fundNeeded }} />
  );
  return (
    <>
      <Card title={STRESS.worst} note={oversees && <Text of={STRESS.worstAbout} />} tools={resize}>
        <RiskAnswer of={loaded}>
          {(answer) => (worst ? <Worst of={answer} worst={worst} /> : <Empty of={STRESS.noScenarios} />)}
        </RiskAnswer>
      </Card>
      {chosen && <Grid scenarios={ranked} chosen={chosen} choose={(each) => choose(idOf(each))} />}
      {chosen && <Chosen of={chosen} />}
      {reverse && <Reverse of={reverse} />}
    </>
  );
}

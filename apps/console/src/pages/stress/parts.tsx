import type { Schemas } from '@payapay/client';
import type { ReactNode } from 'react';
import type { Loaded } from '../../api/use-read';
import { timeText } from '../../format';
import { useLanguage } from '../../language';
import { Await } from '../../parts/states';
import { Id, Text } from '../../parts/values';
import { STRESS } from '../../words/stress';

export type Outcome = Schemas['StressOutcome'];

const UNAVAILABLE = 503;

/** An answer of the risk service, which is slow by nature, and which a cluster need not have. */
export function RiskAnswer<Answer>(props: { of: Loaded<Answer>; children: (data: Answer) => ReactNode }): ReactNode {
  const { data, trouble } = props.of;
  if (data !== undefined || (trouble && trouble.status !== UNAVAILABLE)) return <Await {...props} />;
  return (
    <p className={trouble ? 'notice warn' : 'empty'} role="status" aria-busy={!trouble}>
      <Text of={trouble ? STRESS.absent : STRESS.working} />
    </p>
  );
}

/** A historical scenario is named by the date on which its moves start. */
export function ScenarioName({ of: { name, historical } }: { of: Outcome }): ReactNode {
  const language = useLanguage();
  return historical ? (
    <Text of={STRESS.historical} values={{ date: timeText(name, 'date', language) }} />
  ) : (
    <Id of={name} />
  );
}

export const Chooser = (props: { chosen: boolean; onClick: () => void; children: ReactNode }): ReactNode => (
  <button type="button" className="chooser" aria-pressed={props.chosen} onClick={props.onClick}>
    {props.children}
  </button>
);

/** A statistic, which is a float, as a decimal with a tenth of a percent. */
export const shareOf = (statistic?: number): string | undefined => statistic?.toFixed(3);

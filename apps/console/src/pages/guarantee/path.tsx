import type { ReactNode } from 'react';
import { Act } from '../../commands/act';
import { grouped } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Badge } from '../../parts/values';
import { useClock } from '../../session';
import { PATH, STEP_ADVICE, STEP_FIGURES, type StepName, STEPS } from '../../words/guarantee';
import type { Collateral, Progress } from './reads';
import { stepsOf } from './steps';

/** The commands for a single account or pledge are in its row of the lists beside the path. */
function Commands({ step, broker }: { step: StepName; broker: string }): ReactNode {
  const [given, simulated] = [{ broker }, useClock()?.kind === 'simulated'];
  const letTimePass = simulated && <Act type="AdvanceClock" />;
  const commands: Partial<Record<StepName, ReactNode>> = {
    declare: <Act type="DeclareDefault" given={given} />,
    port: <Act type="PortClients" given={given} />,
    settle: letTimePass,
    close: <Act type="CloseDefault" given={given} />,
    refill: (
      <>
        <Act type="ContributeToFund" />
        <Act type="SizeFund" />
      </>
    ),
    recover: (
      <>
        <Act type="PostCollateral" given={given} />
        {letTimePass}
      </>
    ),
    reinstate: <Act type="ReinstateBroker" given={given} />,
  };
  return <div className="choices-of-step">{commands[step]}</div>;
}

export function Path({ of, progress }: { of: Collateral; progress: Progress }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const steps = stepsOf(of, progress);
  const current = steps.find(({ done }) => !done);
  return (
    <ol className="path">
      {steps.map(({ name, done, open, figure }, index) => {
        const [isCurrent, left] = [name === current?.name, STEP_FIGURES[name]];
        return (
          <li key={name} className={done ? 'done' : undefined} aria-current={isCurrent ? 'step' : undefined}>
            <span className="mark" aria-hidden>
              {grouped(index + 1, language)}
            </span>
            <h3>
              {say(STEPS[name])}
              {done && <Badge tone="good" of={PATH.done} />}
              {isCurrent && <Badge tone="warn" of={PATH.next} />}
            </h3>
            {!done && <p className="note">{say(STEP_ADVICE[name])}</p>}
            {!done && open && left && <p>{say(left, { figure: grouped(figure ?? 0, language) })}</p>}
            {!done && open && <Commands step={name} broker={of.broker} />}
          </li>
        );
      })}
    </ol>
  );
}

import type { ReactNode } from 'react';
import { grouped } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Card, Figures } from '../../parts/layout';
import { TroubleDetail } from '../../parts/states';
import { Amount } from '../../parts/values';
import { FILES } from '../../words/files';
import type { Row } from './plan';
import { Rows, type Standing } from './rows';
import type { Progress } from './use-import';

const STANDINGS = {
  accepted: ['good', FILES.accepted],
  waiting: ['warn', FILES.waiting],
  failed: ['bad', FILES.failed],
  earlier: ['idle', FILES.earlier],
} satisfies Record<string, Standing>;

function standingOf({ verdict }: Row, lastEntry: number): Standing {
  if (!verdict?.accepted) return STANDINGS.failed;
  if (verdict.entry !== undefined && verdict.entry <= lastEntry) return STANDINGS.earlier;
  return verdict.pending ? STANDINGS.waiting : STANDINGS.accepted;
}

export function Results({
  of: { plan, answered, trouble },
  sendAgain,
}: {
  of: Progress;
  sendAgain: () => void;
}): ReactNode {
  const [say, language, rows] = [useSay(), useLanguage(), answered.flat()];
  const finished = answered.length === plan.requests.length;
  const standings = rows.map((row) => standingOf(row, plan.lastEntry));
  const approval = rows.findLast(({ verdict }) => verdict?.pending)?.verdict?.approval;
  const tone = !finished ? 'idle' : approval !== undefined || standings.includes(STANDINGS.failed) ? 'warn' : 'good';
  return (
    <Card title={FILES.results}>
      {trouble ? (
        <div className="notice bad" role="alert">
          <strong>{say(trouble.passing ? FILES.unknown : FILES.stopped)}</strong>
          <TroubleDetail of={trouble} />
          <button type="button" onClick={sendAgain}>
            {say(FILES.sendAgain)}
          </button>
        </div>
      ) : (
        <div className={`notice ${tone}`} role="status" aria-busy={!finished}>
          <strong>
            {finished ? say(FILES.finished) : say(FILES.sending, { count: grouped(rows.length, language) })}
          </strong>
          {finished && approval !== undefined && say(FILES.approval, { approval: grouped(approval, language) })}
        </div>
      )}
      {rows.length > 0 && (
        <>
          <Figures
            of={Object.values<Standing>(STANDINGS).map((standing) => [
              standing[1],
              <Amount of={standings.filter((each) => each === standing).length} />,
            ])}
          />
          <Rows of={rows} standingOf={(row) => standingOf(row, plan.lastEntry)} />
        </>
      )}
    </Card>
  );
}

import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useState } from 'react';
import { request, type Trouble, troubleOf } from '../../api/client';
import { useRead } from '../../api/use-read';
import { Step, StepButton } from '../../commands/step';
import { useSay } from '../../language';
import { Card, Figures } from '../../parts/layout';
import { Await, TroubleNote } from '../../parts/states';
import { Amount } from '../../parts/values';
import { COMMON } from '../../words/common';
import { FILES } from '../../words/files';
import { Reading } from './faults';
import { Held } from './held';
import { type Decisions, finalPlan, type Plan, previewOf, type Row, rowsToSend } from './plan';
import type { Upload } from './reads';
import { Results } from './results';
import { Rows, type Standing } from './rows';
import { useImport } from './use-import';

function forecastOf({ verdict }: Row): Standing {
  if (!verdict) return ['idle', FILES.untried];
  if (!verdict.accepted) return ['bad', FILES.wouldFail];
  return verdict.pending ? ['warn', FILES.wouldWait] : ['good', FILES.wouldPass];
}

function Totals({ rows, passed }: { rows: Row[]; passed: number }): ReactNode {
  const amounts = rows.flatMap(({ command: { amount } }) => (typeof amount === 'string' ? BigInt(amount) : []));
  const figures: [Phrase, number | bigint | false][] = [
    [FILES.toSend, rows.length],
    [FILES.sum, amounts.length > 0 && amounts.reduce((sum, amount) => sum + amount)],
    [FILES.wouldFail, rows.filter(({ verdict }) => verdict?.accepted === false).length],
    [FILES.passed, passed > 0 && passed],
  ];
  return (
    <Figures of={figures.flatMap(([name, figure]) => (figure === false ? [] : [[name, <Amount of={figure} />]]))} />
  );
}

interface ImportProps {
  upload: Upload;
  /** It is given the file's name for as long as some row may be without its answer. */
  onUnfinished: (name: string | undefined) => void;
}

/** A file's preview, until it is sent; and then the market's answers. */
export function Import({ upload, onUnfinished }: ImportProps): ReactNode {
  const [say, loaded] = [useSay(), useRead(previewOf(upload))];
  const { progress, send } = useImport(() => onUnfinished(undefined));
  const [decisions, setDecisions] = useState<Decisions>({});
  const [check, setCheck] = useState<'busy' | 'changed' | Trouble>();
  if (progress) return <Results of={progress} sendAgain={() => void send(progress.plan)} />;

  async function confirm(seen: Plan): Promise<void> {
    setCheck('busy');
    const plan = await request((client) => finalPlan(client, upload, seen, decisions));
    if (plan) {
      onUnfinished(upload.file.name);
      return send(plan);
    }
    setCheck('changed');
    loaded.again?.();
  }

  const { plan, rows: tried = [] } = loaded.data ?? {};
  const held = plan?.held ?? [];
  const rows = plan ? [...tried, ...rowsToSend({ ...plan, requests: [] }, decisions)] : [];
  const undecided = held.some(({ row }) => decisions[row] === undefined);
  return (
    <>
      {held.length > 0 && <Held rows={held} decisions={decisions} onChange={setDecisions} />}
      <Card title={FILES.preview} note={plan && say(FILES.previewAbout)}>
        <Await of={loaded}>
          {(reading) => (
            <Reading of={reading}>
              <Totals rows={rows} passed={plan?.passed.length ?? 0} />
              {(rows.length > 0 || !undecided) && <Rows of={rows} standingOf={forecastOf} />}
            </Reading>
          )}
        </Await>
        {plan && (rows.length > 0 || undecided) && (
          <div className="send-rows">
            {check === 'changed' && (
              <p className="notice warn" role="alert">
                {say(FILES.changed)}
              </p>
            )}
            {check instanceof Error && <TroubleNote of={check} />}
            {undecided || loaded.loading || check === 'busy' ? (
              <p className="inset note">{say(undecided ? FILES.decideFirst : COMMON.loading)}</p>
            ) : (
              <Step quiet>
                <div className="buttons">
                  <StepButton
                    primary
                    label={FILES.send}
                    onClick={() => void confirm(plan).catch((error: unknown) => setCheck(troubleOf(error)))}
                  />
                </div>
              </Step>
            )}
          </div>
        )}
      </Card>
    </>
  );
}

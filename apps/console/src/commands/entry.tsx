import type { JsonSchema } from '@payapay/schema';
import { type ReactNode, useRef, useState } from 'react';
import { useRead } from '../api/use-read';
import { useLanguage, useSay } from '../language';
import { TroubleNote } from '../parts/states';
import { useMe } from '../session';
import { useSettled } from '../use-settled';
import { ACTIONS } from '../words/pages';
import { SENDING } from '../words/sending';
import { check, type Checked, type Obstacle } from './check';
import { Subject } from './consequences';
import { type Drafts, valueOf } from './draft';
import { Fields } from './fields';
import { GuidanceContext } from './guidance';
import { describeMistake } from './mistakes';
import { fitted, forBroker, needsOf } from './needs';
import { formRead, type Standing, type Subjects, subjectsOf } from './standing';
import { VerdictNote } from './verdict';

/** How the things stand that a draft names. Nothing is given while an id is being typed, since it would be another's. */
function useStanding(type: string, schema: JsonSchema, draft: Drafts): Standing | undefined {
  const named = JSON.stringify(subjectsOf({ ...(valueOf(schema, draft) as object | undefined) }));
  const settled = useSettled(named);
  const { data } = useRead(formRead(type, JSON.parse(settled) as Subjects));
  return settled === named ? data : undefined;
}

interface EntryProps {
  type: string;
  schema: JsonSchema;
  draft: Drafts;
  onDraft: (draft: Drafts) => void;
  onChecked: (checked: Checked) => void;
}

/** The first step: the fields, and the dry run. */
export function Entry({ type, schema, draft, onDraft, onChecked }: EntryProps): ReactNode {
  const [say, language, { broker }] = [useSay(), useLanguage(), useMe()];
  const [{ refusal, mistake, trouble }, setObstacle] = useState<Obstacle>({});
  const [busy, setBusy] = useState(false);
  /** Counts the edits. The answer to a check of what has since been changed is dropped. */
  const edits = useRef(0);
  const standing = useStanding(type, schema, draft);
  const needs = needsOf(type, draft, standing?.present);
  const form = forBroker(fitted(schema, needs), broker);

  const edit = (next: Drafts = {}): void => {
    edits.current += 1;
    setBusy(false);
    setObstacle({});
    onDraft(next);
  };
  const submit = async (): Promise<void> => {
    const asked = edits.current;
    setBusy(true);
    setObstacle({});
    const result = await check({ type, ...(valueOf(form, draft) as object | undefined) });
    if (asked !== edits.current) return;
    setBusy(false);
    if ('command' in result) onChecked(result);
    else setObstacle(result);
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) void submit();
      }}
    >
      {standing && <Subject of={standing} />}
      <GuidanceContext value={{ type, needs, present: standing?.present }}>
        <Fields schema={form} path="" wrong={mistake?.field} value={draft} onChange={edit} />
      </GuidanceContext>
      {refusal && <VerdictNote of={refusal} sent={false} />}
      {trouble && <TroubleNote of={trouble} />}
      {mistake && (
        <p className="notice bad" role="alert">
          {describeMistake(type, mistake, language)}
        </p>
      )}
      <div className="buttons">
        <button className="primary" aria-disabled={busy}>
          {say(ACTIONS.check)}
        </button>
        <span className="note">{say(busy ? SENDING.checking : ACTIONS.checkAbout)}</span>
      </div>
    </form>
  );
}

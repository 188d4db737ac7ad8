import { type ReactNode, useState } from 'react';
import { latinDigits } from '../format';
import { useSay } from '../language';
import { ACTIONS } from '../words/pages';
import { SENDING } from '../words/sending';
import type { Checked } from './check';
import { Consequences } from './consequences';
import { nameToType } from './effects';
import { StepButton } from './step';
import { VerdictNote } from './verdict';

/** As the market compares ids: the script of a digit, a yeh or a kaf makes no difference, and letter case does. */
const folded = (name: string): string =>
  latinDigits(name)
    .replace(/\p{Cf}/gu, '')
    .replace(/[يى]/g, 'ی')
    .replace(/ك/g, 'ک')
    .trim();

interface ReviewProps {
  of: Checked;
  onConfirm: () => void;
  onEdit: () => void;
}

/** The second step: what will happen, to be confirmed. */
export function Review({ of: { command, verdict, standing }, onConfirm, onEdit }: ReviewProps): ReactNode {
  const say = useSay();
  const [typed, setTyped] = useState('');
  const name = nameToType(command, standing ?? {});
  return (
    <>
      <Consequences command={command} standing={standing} />
      {!standing && <p className="notice warn">{say(SENDING.noFigures)}</p>}
      <VerdictNote of={verdict} sent={false} />
      {name !== undefined && (
        <label className="field type-name">
          <span>{say(SENDING.typeName, { name })}</span>
          <input
            dir="auto"
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
      )}
      <div className="buttons">
        <StepButton
          primary
          grave={name !== undefined}
          label={ACTIONS.confirm}
          disabled={name !== undefined && folded(typed) !== folded(name)}
          onClick={onConfirm}
        />
        <StepButton label={ACTIONS.edit} onClick={onEdit} />
      </div>
    </>
  );
}

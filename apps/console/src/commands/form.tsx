import type { CommandType } from '@payapay/messages';
import type { JsonSchema } from '@payapay/schema';
import { type ReactNode, useState } from 'react';
import type { Verdict } from '../api/answers';
import { randomHex, sendCommand, type Trouble, troubleOf } from '../api/client';
import { useReadAgain } from '../api/use-read';
import { useSay } from '../language';
import { Pairs } from '../parts/layout';
import { TroubleNote } from '../parts/states';
import { useMe } from '../session';
import { fieldName } from '../words/fields';
import { ACTIONS } from '../words/pages';
import { type Drafts, valueOf } from './draft';
import { Fact } from './facts';
import { Fields } from './fields';
import { WithSchema, without } from './schemas';
import { VerdictNote } from './verdict';

interface FormProps {
  type: CommandType;
  given?: Drafts;
  onDraft?: (draft: Drafts) => void;
  /** Without it, a finished form offers to start another. */
  once?: boolean;
}

/** A command that has passed its dry run. It is confirmed under one idempotency key, however often that is tried. */
interface Checked {
  fields: object;
  key: string;
  verdict: Verdict;
  sent: boolean;
}

const freshFor = (type: CommandType): Drafts => (type === 'PlaceOrder' ? { order: `web-${randomHex(5)}` } : {});

/** Only `AdvanceClock` takes a time; every other command is stamped by the market. */
const formOf = (type: CommandType, schema: JsonSchema): JsonSchema =>
  type === 'AdvanceClock' ? { ...without(schema, 'type'), required: ['at'] } : without(schema, 'type', 'at');

function Form({ type, given, onDraft, once, schema }: FormProps & { schema: JsonSchema }): ReactNode {
  const [say, { broker }, readAgain] = [useSay(), useMe(), useReadAgain()];
  const start = (): Drafts => ({ ...(schema.required?.includes('broker') && { broker }), ...freshFor(type), ...given });
  const [draft, setDraft] = useState(start);
  const [checked, setChecked] = useState<Checked>();
  const [refusal, setRefusal] = useState<Verdict>();
  const [trouble, setTrouble] = useState<Trouble>();
  const [busy, setBusy] = useState(false);

  const edit = (next: Drafts = {}): void => {
    setDraft(next);
    onDraft?.(next);
    for (const clear of [setChecked, setRefusal, setTrouble]) clear(undefined);
  };
  const attempt = (work: () => Promise<void>): void => {
    if (busy) return;
    setBusy(true);
    setTrouble(undefined);
    work()
      .catch((error: unknown) => setTrouble(troubleOf(error)))
      .finally(() => setBusy(false));
  };
  const check = async (): Promise<void> => {
    const fields = valueOf(schema, draft) ?? {};
    const verdict = await sendCommand({ type, ...fields }, { query: { dryRun: true } });
    setRefusal(verdict.accepted ? undefined : verdict);
    if (verdict.accepted) setChecked({ fields, key: randomHex(16), verdict, sent: false });
  };
  const confirm = async ({ fields, key }: Checked): Promise<void> => {
    const verdict = await sendCommand({ type, ...fields }, { header: { 'Idempotency-Key': key } });
    setChecked({ fields, key, verdict, sent: true });
    readAgain();
  };

  if (!checked) {
    return (
      <form
        onSubmit={(event) => {
          event.preventDefault();
          attempt(check);
        }}
      >
        <Fields schema={schema} path="" wrong={trouble?.field} value={draft} onChange={edit} />
        {refusal && <VerdictNote of={refusal} sent={false} />}
        {trouble && <TroubleNote of={trouble} />}
        <div className="buttons">
          <button className="primary" aria-disabled={busy}>
            {say(ACTIONS.check)}
          </button>
          <span className="note">{say(ACTIONS.checkAbout)}</span>
        </div>
      </form>
    );
  }
  const { fields, verdict, sent } = checked;
  // An order's form keeps its terms for the next one. Any other is cleared once accepted, so a payment is not repeated.
  const another = (): void =>
    edit(type === 'PlaceOrder' ? { ...draft, ...freshFor(type) } : verdict.accepted ? start() : draft);
  return (
    <>
      {/* The focus goes to the summary and not to Confirm, so that a second Enter sends nothing. */}
      <div className="review" tabIndex={-1} ref={focusOnce}>
        <Pairs
          of={Object.entries(fields).map(([name, value]: [string, unknown]) => [
            fieldName(name),
            <Fact key={name} name={name} of={value} />,
          ])}
        />
        {type === 'PlaceOrder' && !('price' in fields) && <Pairs of={[[fieldName('price'), say(ACTIONS.atMarket)]]} />}
      </div>
      {trouble ? (
        <TroubleNote of={trouble} advice={trouble.passing ? ACTIONS.unknown : undefined} />
      ) : (
        <VerdictNote of={verdict} sent={sent} />
      )}
      <div className="buttons">
        {!sent && (
          <button
            type="button"
            className="primary"
            aria-disabled={busy}
            onClick={() => attempt(() => confirm(checked))}
          >
            {say(ACTIONS.confirm)}
          </button>
        )}
        {!(sent && once && verdict.accepted) && (
          <button type="button" disabled={busy} onClick={sent ? another : () => edit(draft)}>
            {say(sent && verdict.accepted ? ACTIONS.again : ACTIONS.edit)}
          </button>
        )}
      </div>
    </>
  );
}

const focusOnce = (element: HTMLElement | null): void => element?.focus();

/** A form for any command, made from its schema: a dry run first, and then a confirmation. */
export const CommandForm = (props: FormProps): ReactNode => (
  <WithSchema name={props.type}>
    {(schema) => <Form key={props.type} {...props} schema={formOf(props.type, schema)} />}
  </WithSchema>
);

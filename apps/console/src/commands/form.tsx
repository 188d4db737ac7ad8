import type { CommandType } from '@payapay/messages';
import type { JsonSchema } from '@payapay/schema';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { Verdict } from '../api/answers';
import { randomHex } from '../api/client';
import { useLanguage, useSay } from '../language';
import { useMe } from '../session';
import { ACTIONS } from '../words/pages';
import { SENDING } from '../words/sending';
import type { Checked } from './check';
import type { Drafts } from './draft';
import { Entry } from './entry';
import { Outcome } from './outcome';
import { Review } from './review';
import { WithForm } from './schemas';
import { Step, StepButton } from './step';
import { TermList } from './term-list';
import { termsOf } from './terms';
import { useSending } from './use-sending';

interface FormProps {
  type: CommandType;
  given?: Drafts;
  onDraft?: (draft: Drafts) => void;
  /** Called once the market has accepted the command. */
  onDone?: (reply: Verdict) => void;
  /** Without it, a finished form offers to start another. */
  once?: boolean;
  /** It takes the focus as it appears. */
  focused?: boolean;
}

const freshFor = (type: CommandType): Drafts => (type === 'PlaceOrder' ? { order: `web-${randomHex(5)}` } : {});

function Form({ type, given, onDraft, onDone, once, focused, schema }: FormProps & { schema: JsonSchema }): ReactNode {
  const [say, language, { broker }] = [useSay(), useLanguage(), useMe()];
  const start = (): Drafts => ({ ...(schema.required?.includes('broker') && { broker }), ...freshFor(type), ...given });
  const [draft, setDraft] = useState(start);
  const [checked, setChecked] = useState<Checked>();
  const [hasReturned, setHasReturned] = useState(false);
  const { sending, isEarlier, send, dismiss } = useSending(type);
  const acceptance = !isEarlier && sending?.reply?.accepted ? sending.reply : undefined;
  const reportDone = useEffectEvent((reply: Verdict) => onDone?.(reply));
  useEffect(() => {
    if (acceptance) reportDone(acceptance);
  }, [acceptance]);

  const change = (next: Drafts): void => {
    setDraft(next);
    onDraft?.(next);
  };
  const returnTo = (next: Drafts): void => {
    dismiss();
    setChecked(undefined);
    setHasReturned(true);
    change(next);
  };

  if (sending) {
    // An order's form keeps its terms for the next one. Any other is cleared once accepted, so a payment is not repeated.
    const wasOrder = type === 'PlaceOrder' && !isEarlier;
    const next = (): Drafts => (wasOrder ? { ...draft, ...freshFor(type) } : acceptance ? start() : draft);
    const summary = (
      <>
        {isEarlier && <p className="effect">{say(SENDING.earlier)}</p>}
        <TermList of={termsOf(type, schema, sending.command, language)} />
      </>
    );
    return (
      <Outcome of={sending} summary={summary}>
        {!(once && acceptance) && (
          <StepButton
            label={isEarlier ? SENDING.goOn : acceptance ? ACTIONS.again : ACTIONS.edit}
            onClick={() => returnTo(next())}
          />
        )}
      </Outcome>
    );
  }
  if (checked) {
    const { command, secret } = checked;
    return (
      <Step key="review">
        <Review of={checked} onConfirm={() => send(command, secret)} onEdit={() => returnTo(draft)} />
      </Step>
    );
  }
  return (
    <Step key="entry" quiet={!focused && !hasReturned}>
      <Entry type={type} schema={schema} draft={draft} onDraft={change} onChecked={setChecked} />
    </Step>
  );
}

/** A form for any command, made from its schema: its fields, a review after a dry run, and the outcome. */
export const CommandForm = (props: FormProps): ReactNode => (
  <WithForm type={props.type}>{(schema) => <Form key={props.type} {...props} schema={schema} />}</WithForm>
);

import type { ReactNode } from 'react';
import { useSay } from '../language';
import { TroubleDetail } from '../parts/states';
import { Text, When } from '../parts/values';
import { COMMON } from '../words/common';
import { EVENTS } from '../words/declared';
import { phraseOf } from '../words/phrase';
import { SENDING } from '../words/sending';
import { isSettled, type Sending } from './outbox';
import { Secret } from './secret';
import { Step, StepButton } from './step';
import { TermLine } from './term-list';
import { useLeftBehind, useOutbox } from './use-sending';
import { VerdictNote } from './verdict';

function Unknown({ of }: { of: Sending }): ReactNode {
  const [say, outbox] = [useSay(), useOutbox()];
  return (
    <div className="notice warn" role="alert">
      <strong>{say(SENDING.unknown)}</strong>
      <span>{say(SENDING.unknownAbout)}</span>
      {of.trouble && <TroubleDetail of={of.trouble} />}
      <span className="note">
        {say(SENDING.idempotencyKey)}: <code>{of.key}</code>
      </span>
      <div className="buttons">
        <StepButton primary label={SENDING.sendAgain} onClick={() => void outbox.send(of)} />
        <StepButton label={SENDING.callOff} onClick={() => void outbox.callOff(of)} />
      </div>
    </div>
  );
}

function Result({ of }: { of: Sending }): ReactNode {
  if (of.outcome === 'unknown') return <Unknown of={of} />;
  if (of.outcome === 'answered') {
    return (
      <>
        {of.reply && <VerdictNote of={of.reply} sent />}
        {of.reply?.accepted && of.command.type === 'IssueKey' && <Secret of={of.secret} />}
      </>
    );
  }
  return (
    <div className={`notice ${of.outcome === 'declined' ? 'bad' : 'idle'}`} role="status" aria-busy={!isSettled(of)}>
      <strong>
        <Text of={SENDING[of.outcome]} />
      </strong>
      {of.trouble && <TroubleDetail of={of.trouble} />}
    </div>
  );
}

/** What was sent and when, in one line. */
const Sent = ({ of: { command, sentAt } }: { of: Sending }): ReactNode => (
  <div className="sent">
    <strong>
      <Text of={phraseOf(EVENTS, command.type)} />
    </strong>
    <TermLine of={command} />
    {sentAt && <When of={sentAt} part="full" />}
  </div>
);

interface OutcomeProps {
  of: Sending;
  /** What stands above it. */
  summary: ReactNode;
  /** The buttons that follow a known outcome. */
  children?: ReactNode;
  quiet?: boolean;
}

/** What has become of a request, with the ways to find out while that is not known. */
export function Outcome({ of, summary, children, quiet }: OutcomeProps): ReactNode {
  const outbox = useOutbox();
  return (
    <Step key={`${of.key} ${of.outcome}`} quiet={quiet} onSeen={() => outbox.markSeen(of)}>
      {summary}
      <Result of={of} />
      {isSettled(of) && children && <div className="buttons">{children}</div>}
    </Step>
  );
}

/** Stays above every page while a request that no form shows has no outcome, or one that has not been seen. */
export function LeftBehind(): ReactNode {
  const [say, outbox, sendings] = [useSay(), useOutbox(), useLeftBehind()];
  if (sendings.length === 0) return null;
  return (
    <section className="left-behind" aria-label={say(SENDING.leftBehind)}>
      {sendings.map((sending) => (
        <Outcome key={sending.key} of={sending} summary={<Sent of={sending} />} quiet>
          <StepButton label={COMMON.close} onClick={() => outbox.dismiss(sending.key)} />
        </Outcome>
      ))}
    </section>
  );
}

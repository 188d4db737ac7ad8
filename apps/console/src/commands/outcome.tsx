import type { ReactNode } from 'react';
import { grouped } from '../format';
import { useLanguage, useSay } from '../language';
import { Message, Text, When } from '../parts/values';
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
      {of.trouble?.message && <Message of={of.trouble} />}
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

function Answered({ of: { commands, replies = [], secret } }: { of: Sending }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const [reply] = replies;
  if (reply && replies.length === 1) {
    return (
      <>
        <VerdictNote of={reply} sent />
        {reply.accepted && commands[0]?.type === 'IssueKey' && <Secret of={secret} />}
      </>
    );
  }
  const refused = replies.filter(({ accepted }) => !accepted).length;
  const waiting = replies.filter(({ pending }) => pending).length;
  return (
    <p className={`notice ${refused + waiting > 0 ? 'warn' : 'good'}`} role="status">
      {say(SENDING.several, {
        accepted: grouped(replies.length - refused - waiting, language),
        waiting: grouped(waiting, language),
        refused: grouped(refused, language),
      })}
    </p>
  );
}

function Result({ of }: { of: Sending }): ReactNode {
  if (of.outcome === 'unknown') return <Unknown of={of} />;
  if (of.outcome === 'answered') return <Answered of={of} />;
  return (
    <div className={`notice ${of.outcome === 'declined' ? 'bad' : 'idle'}`} role="status" aria-busy={!isSettled(of)}>
      <strong>
        <Text of={SENDING[of.outcome]} />
      </strong>
      {of.trouble && <Message of={of.trouble} />}
    </div>
  );
}

/** What was sent and when, in one line. */
function Sent({ of: { commands, sentAt } }: { of: Sending }): ReactNode {
  const language = useLanguage();
  const [first] = commands;
  if (!first) return null;
  return (
    <div className="sent">
      <strong>
        <Text of={phraseOf(EVENTS, first.type)} />
      </strong>
      {commands.length > 1 ? (
        <Text of={SENDING.count} values={{ count: grouped(commands.length, language) }} />
      ) : (
        <TermLine of={first} />
      )}
      {sentAt && <When of={sentAt} part="full" />}
    </div>
  );
}

interface OutcomeProps {
  of: Sending;
  /** What stands above it. */
  summary?: ReactNode;
  /** The buttons that follow a known outcome. */
  children?: ReactNode;
  quiet?: boolean;
}

/** What has become of a request, with the ways to find out while that is not known. */
export const Outcome = ({ of, summary = <Sent of={of} />, children, quiet }: OutcomeProps): ReactNode => (
  <Step key={`${of.key} ${of.outcome}`} quiet={quiet}>
    {summary}
    <Result of={of} />
    {isSettled(of) && children && <div className="buttons">{children}</div>}
  </Step>
);

/** Stays above every page while a request that no form shows has no outcome, or one that has not been seen. */
export function LeftBehind(): ReactNode {
  const [say, outbox, sendings] = [useSay(), useOutbox(), useLeftBehind()];
  if (sendings.length === 0) return null;
  return (
    <section className="left-behind" aria-label={say(SENDING.leftBehind)}>
      {sendings.map((sending) => (
        <Outcome key={sending.key} of={sending} quiet>
          <StepButton label={COMMON.close} onClick={() => outbox.dismiss(sending.key)} />
        </Outcome>
      ))}
    </section>
  );
}

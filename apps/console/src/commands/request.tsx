import type { ReactNode } from 'react';
import type { Approval } from '../api/answers';
import { grouped } from '../format';
import { useLanguage, useSay } from '../language';
import { When } from '../parts/values';
import { EVENTS } from '../words/declared';
import { ACTIONS } from '../words/pages';
import { phraseOf } from '../words/phrase';
import { SENDING } from '../words/sending';
import { Facts } from './facts';
import { TermLine } from './term-list';

export function RequestHeading({ approval, askedAt, command }: Approval): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  return (
    <p className="together">
      <strong>
        {say(SENDING.request, { approval: grouped(approval, language) })}: {say(phraseOf(EVENTS, command.type))}
      </strong>
      <span className="note">{say(SENDING.sentBy, { by: command.by })}</span>
      <span className="note">
        <When of={askedAt} />
      </span>
    </p>
  );
}

/** A command that waits for a second key, as a row of a list. */
export function Request(request: Approval): ReactNode {
  const [say, { covers, amount, command }] = [useSay(), request];
  return (
    <>
      <RequestHeading {...request} />
      {covers !== undefined && (
        <p>
          <Facts of={amount === '0' ? { covers } : { covers, amount }} /> {say(ACTIONS.lastOfSeveral)}
        </p>
      )}
      <TermLine of={command} />
    </>
  );
}

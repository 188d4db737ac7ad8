import type { ReactNode } from 'react';
import { useLanguage, useSay } from '../language';
import { SENDING } from '../words/sending';
import { presentText } from './guidance';
import type { Command } from './stored-requests';
import { WithForm } from './schemas';
import { type Term, termsOf } from './terms';

/** A command's values, each with the setting that it replaces. */
export function TermList({ of, present }: { of: Term[]; present?: object }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  return (
    <dl className="pairs terms">
      {of.map((term) => {
        const value = presentText(present, term, language);
        return (
          <div key={term.path}>
            <dt>{term.label}</dt>
            <dd>
              {value !== undefined && <span className="note">{say(SENDING.now, { value })}</span>}
              <bdi>{term.text}</bdi>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

/** The same in one line, for a list. */
export function TermLine({ of }: { of: Command }): ReactNode {
  const language = useLanguage();
  return (
    <WithForm type={of.type}>
      {(form) => (
        <span className="facts">
          {termsOf(of.type, form, of, language).map(({ path, label, text }) => (
            <span key={path}>
              <bdi className="note">{label}</bdi> <bdi>{text}</bdi>
            </span>
          ))}
        </span>
      )}
    </WithForm>
  );
}

import type { ReactNode } from 'react';
import type { Basis } from '../api/use-read';
import { grouped, timeText } from '../format';
import { useLanguage, useSay } from '../language';
import { useClock } from '../session';
import '../styles/basis.css';
import { BASIS } from '../words/states';
import { Badge } from './values';

/** Whether the log has grown since an answer was worked out. */
export function useIsOutdated(basis?: Basis): boolean {
  const newest = useClock()?.entry ?? 0;
  return basis !== undefined && !basis.renewed && newest > basis.entry;
}

/** Says which moment of the market a computed answer stands on, and offers to work it out again once that has passed. */
export function BasisNote({ of, again, busy }: { of: Basis; again?: () => void; busy?: boolean }): ReactNode {
  const [say, language, outdated] = [useSay(), useLanguage(), useIsOutdated(of)];
  const values = {
    entry: grouped(of.entry, language),
    date: timeText(of.at, 'date', language),
    time: timeText(of.at, 'second', language),
  };
  return (
    <p className="basis note">
      <span role="status">{outdated && <Badge tone="warn" of={BASIS.outdated} />}</span>
      <span>
        {say(BASIS.standsOn, values)} {of.renewed && say(BASIS.renewed)} {outdated && say(BASIS.movedOn)}
      </span>
      {outdated && again && (
        <button type="button" aria-disabled={busy} onClick={again}>
          {say(busy ? BASIS.working : BASIS.again)}
        </button>
      )}
    </p>
  );
}

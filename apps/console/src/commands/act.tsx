import type { Phrase } from '@payapay/kernel';
import type { CommandType } from '@payapay/messages';
import { createContext, type ReactNode, useContext, useState } from 'react';
import type { Verdict } from '../api/answers';
import { Dialog } from '../parts/layout';
import { Text } from '../parts/values';
import { useMe } from '../session';
import { EVENTS } from '../words/declared';
import type { Drafts } from './draft';
import { CommandForm } from './form';
import { WithOutbox } from './use-sending';

interface Wanted {
  type: CommandType;
  given?: Drafts;
  /** What the user should see of the thing acted on. */
  about?: ReactNode;
  /** Called once the market has accepted the command, if its dialog is still open. */
  onDone?: (reply: Verdict) => void;
}

const Open = createContext<(wanted: Wanted) => void>(() => undefined);

/** A button that opens a command's form, filled in. It is there only for a key that may send the command. */
export function Act({ label, ...wanted }: Wanted & { label?: Phrase }): ReactNode {
  const [open, { commands }] = [useContext(Open), useMe()];
  if (!commands.includes(wanted.type)) return null;
  return (
    <button type="button" aria-haspopup="dialog" onClick={() => open(wanted)}>
      <Text of={label ?? EVENTS[wanted.type]} />
    </button>
  );
}

export function CommandDialogs({ children }: { children: ReactNode }): ReactNode {
  const [wanted, setWanted] = useState<Wanted>();
  return (
    <Open value={setWanted}>
      <WithOutbox>
        {children}
        {wanted && (
          <Dialog title={EVENTS[wanted.type]} onClose={() => setWanted(undefined)}>
            {wanted.about && <div className="notice idle">{wanted.about}</div>}
            <CommandForm type={wanted.type} given={wanted.given} onDone={wanted.onDone} once focused />
          </Dialog>
        )}
      </WithOutbox>
    </Open>
  );
}

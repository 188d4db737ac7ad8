import { createContext, type ReactNode, useContext, useLayoutEffect, useState } from 'react';
import { useReadAgain } from '../api/use-read';
import { useClock } from '../session';
import { type Command, isSettled, Outbox, type Sending, useSendingsOf } from './outbox';

interface Shared {
  outbox: Outbox;
  /** The keys of the sendings that a form is showing. */
  inForms: string[];
  setInForms: (change: (keys: string[]) => string[]) => void;
}

const OutboxContext = createContext<Shared | undefined>(undefined);

/** Mount one for each key that signs in. */
export function WithOutbox({ children }: { children: ReactNode }): ReactNode {
  const readAgain = useReadAgain();
  const [outbox] = useState(() => new Outbox(readAgain));
  const [inForms, setInForms] = useState<string[]>([]);
  return <OutboxContext value={{ outbox, inForms, setInForms }}>{children}</OutboxContext>;
}

function useShared(): Shared {
  const shared = useContext(OutboxContext);
  if (!shared) throw new Error('Commands are sent only within WithOutbox');
  return shared;
}

export const useOutbox = (): Outbox => useShared().outbox;

/** The sendings that no form shows, since it was closed or the page was loaded again. */
export function useLeftBehind(): Sending[] {
  const { outbox, inForms } = useShared();
  return useSendingsOf(outbox).filter(({ key }) => !inForms.includes(key));
}

export interface Outgoing {
  /** While there is one, the form shows its outcome and nothing else. */
  sending?: Sending;
  /** Whether that was sent before this form was opened. */
  isEarlier: boolean;
  /** Sends nothing while an earlier request of the same form has no outcome, and gives that one instead. */
  send: (commands: Command[], options?: Pick<Sending, 'together' | 'secret'>) => Promise<Sending>;
  dismiss: () => void;
}

/** How a form sends. One request of a form is under way at a time, over reloads and tabs, so none is entered twice. */
export function useSending(form: string): Outgoing {
  const [{ outbox, setInForms }, clock] = [useShared(), useClock()];
  const sendings = useSendingsOf(outbox);
  const [shown, setShown] = useState<{ key: string; isEarlier: boolean }>();
  const unsettledIn = (all: Sending[]): Sending | undefined =>
    all.find((each) => each.form === form && !isSettled(each));
  const sending = sendings.find(({ key }) => key === shown?.key) ?? unsettledIn(sendings);
  const key = sending?.key;
  if (key !== undefined && key !== shown?.key) setShown({ key, isEarlier: true });

  useLayoutEffect(() => {
    if (key === undefined) return;
    setInForms((keys) => [...keys, key]);
    return () => {
      setInForms((keys) => keys.toSpliced(keys.indexOf(key), 1));
      outbox.dismiss(key);
    };
  }, [key, outbox, setInForms]);

  return {
    sending,
    isEarlier: shown?.isEarlier ?? false,
    send(commands, options) {
      outbox.load();
      const earlier = unsettledIn(outbox.all());
      if (earlier) return Promise.resolve(earlier);
      const added = outbox.add({ form, commands, sentAt: clock?.now, ...options });
      setShown({ key: added.key, isEarlier: false });
      return outbox.send(added);
    },
    dismiss() {
      if (key !== undefined) outbox.dismiss(key);
    },
  };
}

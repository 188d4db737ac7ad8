import { createContext, type ReactNode, useContext, useEffect, useLayoutEffect, useState } from 'react';
import { read } from '../api/reads';
import { useRead, useReadAgain } from '../api/use-read';
import { useClock, useMe } from '../session';
import { isSettled, Outbox, type Sending, useSendingsOf } from './outbox';
import { type Command, StoredRequests } from './stored-requests';

interface Shared {
  outbox: Outbox;
  /** The keys of the sendings that a form is showing. */
  inForms: string[];
  setInForms: (change: (keys: string[]) => string[]) => void;
}

const OutboxContext = createContext<Shared | undefined>(undefined);

/** After a rotation, the new key is shown what the old one left without an outcome. */
function useInheritance(outbox: Outbox): void {
  const [mayInherit] = useState(() => outbox.mayInherit);
  const { data } = useRead(mayInherit ? read('/v1/keys', undefined, {}) : undefined);
  useEffect(() => {
    if (data)
      outbox.inheritFrom(data.items.filter(({ revoked, expired }) => revoked || expired).map(({ name }) => name));
  }, [data, outbox]);
}

/** Mount one for each key that signs in. */
export function WithOutbox({ children }: { children: ReactNode }): ReactNode {
  const [me, readAgain] = [useMe(), useReadAgain()];
  const [outbox] = useState(() => new Outbox(new StoredRequests(me), readAgain));
  useInheritance(outbox);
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
  /** Sends nothing while an earlier command of the same type has no outcome. That one becomes `sending` instead. */
  send: (command: Command, secret?: string) => void;
  dismiss: () => void;
}

/** How a form sends. One command of a type is under way at a time, over reloads and tabs, so none is entered twice. */
export function useSending(type: string): Outgoing {
  const [{ outbox, setInForms }, clock] = [useShared(), useClock()];
  const sendings = useSendingsOf(outbox);
  const [shown, setShown] = useState<{ key: string; isEarlier: boolean }>();
  const unsettledIn = (all: Sending[]): Sending | undefined =>
    all.find((each) => each.command.type === type && !isSettled(each));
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
    send(command, secret) {
      outbox.load();
      if (unsettledIn(outbox.all())) return;
      const added = outbox.add({ command, secret, sentAt: clock?.now });
      setShown({ key: added.key, isEarlier: false });
      void outbox.send(added);
    },
    dismiss() {
      if (key !== undefined) outbox.dismiss(key);
    },
  };
}

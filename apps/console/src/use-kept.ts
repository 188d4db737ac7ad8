import { useState } from 'react';
import { useMe } from './session';

/** A text that outlives a reload of the tab. Each key has its own. */
export function useKept(name: string): [kept: string | undefined, keep: (text: string | undefined) => void] {
  const stored = `payapay.${name}.${useMe().name}`;
  const [kept, setKept] = useState(() => sessionStorage.getItem(stored) ?? undefined);
  function keep(text: string | undefined): void {
    if (text === undefined) sessionStorage.removeItem(stored);
    else sessionStorage.setItem(stored, text);
    setKept(text);
  }
  return [kept, keep];
}

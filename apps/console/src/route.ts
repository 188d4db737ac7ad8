import { useSyncExternalStore } from 'react';

/** A page's address is in the fragment, as in `#/account/A1/trades`, so it never reaches a server's log. */
export const linkTo = (...parts: string[]): string => `#/${parts.map(encodeURIComponent).join('/')}`;

function onChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function useRoute(): string[] {
  const fragment = useSyncExternalStore(onChange, () => location.hash);
  try {
    return fragment.split('/').slice(1).filter(Boolean).map(decodeURIComponent);
  } catch {
    return [];
  }
}

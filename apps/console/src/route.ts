import { useSyncExternalStore } from 'react';

/** A page's address is in the fragment, as in `#/account/A1/trades`, so it never reaches a server's log. */
export const linkTo = (...parts: string[]): string => `#/${parts.map(encodeURIComponent).join('/')}`;

/** A link with filters, as in `#/audit/log?account=A1`. */
export function withFilters(link: string, filters: Record<string, string> | URLSearchParams): string {
  const query = new URLSearchParams(filters).toString();
  return query === '' ? link : `${link}?${query}`;
}

function onChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

const useFragment = (): string => useSyncExternalStore(onChange, () => location.hash);

function partsOf(fragment: string): [link: string, filters: URLSearchParams] {
  const [link = '', ...query] = fragment.split('?');
  return [link || '#/', new URLSearchParams(query.join('?'))];
}

export function useRoute(): string[] {
  const [link] = partsOf(useFragment());
  try {
    return link.split('/').slice(1).filter(Boolean).map(decodeURIComponent);
  } catch {
    return [];
  }
}

/** The filters that the address holds. */
export const useFilters = (): Record<string, string> => Object.fromEntries(partsOf(useFragment())[1]);

/**
 * Writes filters into the address and leaves the others; `undefined` takes one out. Back undoes a `step`, such as a
 * submitted form, and passes over an `adjustment`, such as a typed letter.
 */
export function setFilters(changes: Partial<Record<string, string>>, kind: 'step' | 'adjustment'): void {
  const [link, filters] = partsOf(location.hash);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) filters.delete(name);
    else filters.set(name, value);
  }
  const address = withFilters(link, filters);
  if (address === location.hash) return;
  if (kind === 'step') history.pushState(null, '', address);
  else history.replaceState(history.state, '', address);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** Like `useState`, for one filter that lives in the address, such as a search. It is left out while it is `usual`. */
export function useFilter(name: string, usual = ''): [value: string, set: (value: string) => void] {
  const value = useFilters()[name] ?? usual;
  return [value, (next) => setFilters({ [name]: next === usual ? undefined : next }, 'adjustment')];
}

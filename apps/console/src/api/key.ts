import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { useSyncExternalStore } from 'react';

/** The key lives as long as the tab, and in no cookie, so no other site can make the browser send it. */
const STORED = 'payapay.key';
const listeners = new Set<() => void>();
let refused = false;

export const currentKey = (): string | null => sessionStorage.getItem(STORED);

/** As the market keeps a key. The browser's own SHA-256 is there only over TLS or loopback. */
export const hashOf = (key: string): string => bytesToHex(sha256(utf8ToBytes(key)));

/** Whether the market, and not the user, ended the last session. */
export const wasRefused = (): boolean => refused;

export function setKey(key: string | null, byMarket = false): void {
  refused = byMarket;
  if (key === null) sessionStorage.removeItem(STORED);
  else sessionStorage.setItem(STORED, key);
  for (const listener of listeners) listener();
}

function onChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useKey = (): string | null => useSyncExternalStore(onChange, currentKey);

/** Signs in with `#key=KEY`, and takes it out of the address bar. */
export function takeKeyFromAddress(): void {
  const [, key] = /^#key=([\x21-\x7e]+)$/.exec(location.hash) ?? [];
  if (key === undefined) return;
  history.replaceState(null, '', location.pathname);
  setKey(key);
}

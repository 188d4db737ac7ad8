import { type ReactNode, useRef, useState } from 'react';
import { randomHex } from '../api/client';
import { useSay } from '../language';
import { KEYS } from '../words/keys';

/** 256 random bits. Only their hash leaves the browser. */
export const newSecret = (): string => `pay_${randomHex(32)}`;

/** A new key's secret, or the way on if the page that made it is gone. */
export function Secret({ of }: { of?: string }): ReactNode {
  const [say, element] = [useSay(), useRef<HTMLElement>(null)];
  const [copied, setCopied] = useState(false);
  if (of === undefined) return <p className="notice warn">{say(KEYS.secretLost)}</p>;
  const copy = async (): Promise<void> => {
    // Without TLS there is no clipboard, and the selection is left for the user to copy.
    if (element.current) getSelection()?.selectAllChildren(element.current);
    if (!isSecureContext) return;
    await navigator.clipboard.writeText(of);
    setCopied(true);
  };
  return (
    <div className="notice warn secret">
      <strong>{say(KEYS.shownOnce)}</strong>
      <code ref={element} dir="ltr">
        {of}
      </code>
      <button type="button" onClick={() => void copy().catch(() => setCopied(false))}>
        {say(copied ? KEYS.copied : KEYS.copy)}
      </button>
    </div>
  );
}

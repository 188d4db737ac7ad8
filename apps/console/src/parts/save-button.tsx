import type { Client } from '@payapay/client';
import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useRef, useState } from 'react';
import { download, type Trouble, troubleOf } from '../api/client';
import { adviceOn } from './states';
import { Text } from './values';

interface SaveProps {
  label: Phrase;
  name: string;
  fetchFile: (client: Client) => Promise<Blob>;
  onSaved?: () => void;
}

/** Downloads a file that the server makes. A double click saves it once. */
export function SaveButton({ label, name, fetchFile, onSaved }: SaveProps): ReactNode {
  const [busy, [failure, setFailure]] = [useRef(false), useState<Trouble>()];
  function saveOnce(clicks: number): void {
    if (busy.current || clicks > 1) return;
    busy.current = true;
    setFailure(undefined);
    void download(fetchFile, name)
      .then(onSaved, (error: unknown) => setFailure(troubleOf(error)))
      .finally(() => (busy.current = false));
  }
  return (
    <>
      <button type="button" onClick={({ detail }) => saveOnce(detail)}>
        <Text of={label} />
      </button>
      {failure && (
        <span className="down" role="alert" title={failure.message}>
          <Text of={adviceOn(failure)} />
        </span>
      )}
    </>
  );
}

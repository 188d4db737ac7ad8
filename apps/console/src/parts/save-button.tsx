import type { Client } from '@payapay/client';
import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useRef, useState } from 'react';
import { download, troubleOf } from '../api/client';
import { COMMON } from '../words/common';
import { Message, Text } from './values';

interface SaveProps {
  label: Phrase;
  name: string;
  fetchFile: (client: Client) => Promise<Blob>;
  onSaved?: () => void;
}

/** Downloads a file that the server makes. A double click saves it once. */
export function SaveButton({ label, name, fetchFile, onSaved }: SaveProps): ReactNode {
  const [busy, [failure, setFailure]] = [useRef(false), useState<string>()];
  function saveOnce(clicks: number): void {
    if (busy.current || clicks > 1) return;
    busy.current = true;
    setFailure(undefined);
    void download(fetchFile, name)
      .then(onSaved, (error: unknown) => setFailure(troubleOf(error).message))
      .finally(() => (busy.current = false));
  }
  return (
    <>
      <button type="button" onClick={({ detail }) => saveOnce(detail)}>
        <Text of={label} />
      </button>
      {failure !== undefined && (
        <span className="down" role="alert">
          {failure ? <Message of={{ message: failure }} /> : <Text of={COMMON.unreachable} />}
        </span>
      )}
    </>
  );
}

import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useId } from 'react';
import { useSay } from '../language';
import type { Phrases } from '../words/phrase';

interface SelectProps {
  label: Phrase;
  value: string;
  onChange: (value: string) => void;
  children: ReactNode;
}

export function Select({ label, value, onChange, children }: SelectProps): ReactNode {
  const [say, id] = [useSay(), useId()];
  return (
    <div className="field">
      <label htmlFor={id}>{say(label)}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
        {children}
      </select>
    </div>
  );
}

/** An option for each phrase, whose key is its value. */
export function Options({ of }: { of: Phrases }): ReactNode {
  const say = useSay();
  return Object.entries(of).map(([value, words]) => (
    <option key={value} value={value}>
      {say(words)}
    </option>
  ));
}

/** An option for each id, as it was given. */
export const IdOptions = ({ of }: { of: string[] }): ReactNode =>
  of.map((id) => (
    <option key={id} value={id}>
      {id}
    </option>
  ));

import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useState } from 'react';
import { Text } from './values';

/** The filters as last submitted. `turn` counts the submissions: used as a React `key`, it repeats an unchanged read. */
export function useAsked<Question extends object>(
  first?: Question,
): [(Question & { turn: number }) | undefined, (question: Question) => void] {
  const [asked, setAsked] = useState(first && { ...first, turn: 0 });
  return [asked, (question) => setAsked({ ...question, turn: (asked?.turn ?? 0) + 1 })];
}

export const Filters = ({
  button,
  onSubmit,
  children,
}: {
  button: Phrase;
  onSubmit: () => void;
  children: ReactNode;
}): ReactNode => (
  <form
    className="filters"
    onSubmit={(event) => {
      event.preventDefault();
      onSubmit();
    }}
  >
    {children}
    <button className="primary">
      <Text of={button} />
    </button>
  </form>
);

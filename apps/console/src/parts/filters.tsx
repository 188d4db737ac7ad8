import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useState } from 'react';
import { setFilters, useFilters } from '../route';
import { Text } from './values';

/** The question as last submitted. `turn` counts the submissions: used as a React `key`, it repeats an unchanged read. */
export function useAsked<Question extends object>(
  first?: Question,
): [(Question & { turn: number }) | undefined, (question: Question) => void] {
  const [asked, setAsked] = useState(first && { ...first, turn: 0 });
  return [asked, (question) => setAsked({ ...question, turn: (asked?.turn ?? 0) + 1 })];
}

export interface FilterForm<Name extends string> {
  /** As the address has them, or else as usual. */
  filters: Record<Name, string>;
  /** Whether the address has any. */
  submitted: boolean;
  /** It changes with the address and with each submission: used as a React `key`, it asks afresh. */
  turn: string;
  /** The `value` and `onChange` of a field. */
  field: (name: Name) => { value: string; onChange: (value: string) => void };
  submit: () => void;
}

/** A form whose submitted filters live in the address, so that a reload, a link and Back all keep them. */
export function useFilterForm<Name extends string>(usualAtFirst: Record<Name, string>): FilterForm<Name> {
  const [[usual], given] = [useState(usualAtFirst), useFilters()];
  const names = Object.keys(usual) as Name[];
  const filters = Object.fromEntries(names.map((name) => [name, given[name] ?? usual[name]])) as Record<Name, string>;
  const address = JSON.stringify(filters);
  const [submissions, setSubmissions] = useState(0);
  const [edited, setEdited] = useState({ address, values: filters });
  if (edited.address !== address) setEdited({ address, values: filters });
  const { values } = edited;
  return {
    filters,
    submitted: names.some((name) => given[name] !== undefined),
    turn: `${submissions} ${address}`,
    field: (name) => ({
      value: values[name],
      onChange: (value) => setEdited({ address, values: { ...values, [name]: value } }),
    }),
    submit() {
      const written = names.map((name) => [name, values[name] === '' && usual[name] === '' ? undefined : values[name]]);
      setFilters(Object.fromEntries(written) as Partial<Record<Name, string>>, 'step');
      setSubmissions(submissions + 1);
    },
  };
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

import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useSay } from '../language';
import { useBackCloses } from '../use-back-closes';
import { COMMON } from '../words/common';
import { Text } from './values';

interface CardProps {
  title: Phrase;
  note?: ReactNode;
  tools?: ReactNode;
  className?: string;
  /** Of the page's twelve columns. */
  span?: 3 | 4 | 5 | 6 | 7 | 8 | 9 | 12;
  children: ReactNode;
}

export function Card({ title, note, tools, span = 12, className = '', children }: CardProps): ReactNode {
  const id = useId();
  return (
    <section className={`card span-${span} ${className}`} aria-labelledby={id}>
      <header>
        <h2 id={id}>
          <Text of={title} />
        </h2>
        {note && <span className="note">{note}</span>}
        {tools && <div className="tools">{tools}</div>}
      </header>
      {children}
    </section>
  );
}

export const Figures = ({ of }: { of: [Phrase, ReactNode][] }): ReactNode => (
  <dl className="figures">
    {of.map(([name, value]) => (
      <div key={name[0]}>
        <dt>
          <Text of={name} />
        </dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);

/** Names and values, one pair to a line. */
export const Pairs = ({ of }: { of: [Phrase, ReactNode][] }): ReactNode => (
  <dl className="pairs">
    {of.map(([name, value], index) => (
      <div key={index}>
        <dt>
          <Text of={name} />
        </dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);

interface TabsProps<Name extends string> {
  names: Record<Name, Phrase>;
  current: Name;
  link: (name: Name) => string;
}

export const Tabs = <Name extends string>({ names, current, link }: TabsProps<Name>): ReactNode => (
  <nav className="tabs">
    {(Object.keys(names) as Name[]).map((name) => (
      <a key={name} href={link(name)} aria-current={name === current ? 'page' : undefined}>
        <Text of={names[name]} />
      </a>
    ))}
  </nav>
);

export const tabOf = <Name extends string>(
  names: Record<Name, Phrase>,
  given: string | undefined,
  first: NoInfer<Name>,
): Name => (given !== undefined && Object.hasOwn(names, given) ? (given as Name) : first);

/** The browser's own modal dialog, which holds the focus, closes on Escape or Back and gives the focus back. */
export function Dialog(props: { title: Phrase; wide?: boolean; onClose: () => void; children: ReactNode }): ReactNode {
  const [dialog, id, say] = [useRef<HTMLDialogElement>(null), useId(), useSay()];
  useEffect(() => dialog.current?.showModal(), [dialog]);
  useBackCloses(() => dialog.current?.close());
  return (
    <dialog ref={dialog} className={props.wide ? 'wide' : ''} aria-labelledby={id} onClose={props.onClose}>
      <header>
        <h2 id={id}>{say(props.title)}</h2>
        <button type="button" onClick={() => dialog.current?.close()}>
          {say(COMMON.close)}
        </button>
      </header>
      {props.children}
    </dialog>
  );
}

interface InputProps {
  label: Phrase;
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  required?: boolean;
}

export const Input = ({ label, onChange, ...rest }: InputProps): ReactNode => (
  <label className="field">
    <span>
      <Text of={label} />
    </span>
    <input dir="auto" autoComplete="off" {...rest} onChange={({ target }) => onChange(target.value)} />
  </label>
);

export function Search({ label, value, onChange }: InputProps): ReactNode {
  const words = useSay()(label);
  return (
    <input
      type="search"
      aria-label={words}
      placeholder={words}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

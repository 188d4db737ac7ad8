import type { Explanation, Question } from '@payapay/audit';
import { type ReactNode, useState } from 'react';
import { digitsIn, grouped, timeText } from '../format';
import { useLanguage, useSay } from '../language';
import { Amount } from '../parts/values';
import { EVENTS, EXPLAIN_LABELS } from '../words/declared';
import { EXPLAIN, OPERATIONS } from '../words/explain';
import { CHOICES } from '../words/fields';
import { type Language, phraseOf, worded } from '../words/phrase';

type Ask = (question: Question) => void;

const OPEN_LEVELS = 3;
const ROUNDINGS = ['nearest', 'nearestHalfDown', 'down', 'up'];
const SIGNS: Record<string, string> = { sum: '+', difference: '−', product: '×' };
const IDS = [
  'symbol',
  'asset',
  'product',
  'trade',
  'firstTrade',
  'voids',
  'receipt',
  'warehouse',
  'account',
  'broker',
  'defaulter',
  'pledge',
  'portfolio',
  'collateralKind',
];

function labelOf({ key, label, about = {} }: Explanation, language: Language): string {
  if (language === 'en' || !(key in EXPLAIN_LABELS)) return label.charAt(0).toUpperCase() + label.slice(1);
  const values = Object.entries(about).map(([name, value]): [string, string] => [
    name,
    IDS.includes(name) ? value : digitsIn(phraseOf({ ...CHOICES, ...EVENTS }, value)[1], 'fa'),
  ]);
  return worded(EXPLAIN_LABELS[key], 'fa', Object.fromEntries(values));
}

/** The arithmetic in figures, where it is short enough to read at a glance. */
function formulaOf({ operation, parts }: Explanation, language: Language): string | undefined {
  const sign = ROUNDINGS.includes(operation) ? '÷' : SIGNS[operation];
  if (sign === undefined || parts.length < 2 || parts.length > 4) return undefined;
  const terms = parts.map(({ value }) =>
    value.startsWith('-') ? `(${grouped(value, language)})` : grouped(value, language),
  );
  return terms.join(` ${sign} `);
}

function Working({ of }: { of: Explanation }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const { operation, evidence, parts } = of;
  const { cause } = evidence ?? {};
  const formula = formulaOf(of, language);
  const plain = operation === 'given' || (operation in SIGNS && (formula !== undefined || parts.length < 2));
  const words = [
    !plain && say(OPERATIONS[operation]),
    evidence && say(phraseOf(EVENTS, evidence.type)),
    evidence && timeText(evidence.at, 'full', language),
    evidence && say(EXPLAIN.entry, { entry: grouped(evidence.entry, language) }),
    cause?.by && say(EXPLAIN.by, { name: cause.by }),
    cause?.approvedBy && say(EXPLAIN.approvedBy, { name: cause.approvedBy }),
    cause?.reason && `\u2068${cause.reason}\u2069`,
  ].filter(Boolean);
  return (
    <span className="note">
      {formula && <bdi dir="ltr">{formula}</bdi>}
      {formula && words.length > 0 && ' | '}
      {words.join(' | ')}
    </span>
  );
}

/** Its parts are drawn only once it is opened, since a busy account's day has thousands. */
function Node({ of, depth, ask }: { of: Explanation; depth: number; ask: Ask }): ReactNode {
  const language = useLanguage();
  const [open, setOpen] = useState(depth < OPEN_LEVELS && (depth === 0 || of.parts.length <= 8));
  const { more, rule, parts } = of;
  const row = (
    <>
      <span className="what">
        {labelOf(of, language)}
        {rule && (
          <span className="rule">
            <bdi dir="ltr">{[rule.id, ...rule.articles].join(' · ')}</bdi>
          </span>
        )}
        <Working of={of} />
      </span>
      {more ? (
        <button type="button" className="figure" onClick={() => ask(more)}>
          <Amount of={of.value} />
        </button>
      ) : (
        <Amount of={of.value} />
      )}
    </>
  );
  return (
    <li>
      {parts.length === 0 ? (
        <div className="node">{row}</div>
      ) : (
        <details
          open={open}
          onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
        >
          <summary className="node">{row}</summary>
          <ul>{open && parts.map((part, index) => <Node key={index} of={part} depth={depth + 1} ask={ask} />)}</ul>
        </details>
      )}
    </li>
  );
}

export const Tree = ({ root, ask }: { root: Explanation; ask: Ask }): ReactNode => (
  <ul className="tree">
    <Node of={root} depth={0} ask={ask} />
  </ul>
);

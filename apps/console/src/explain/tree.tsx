import type { Explanation, Question } from '@payapay/audit';
import { type ReactNode, useMemo, useState } from 'react';
import { digitsIn, grouped, isDecimal, timeText } from '../format';
import { useLanguage, useSay } from '../language';
import { Amount } from '../parts/values';
import '../styles/explain.css';
import { EVENTS, EXPLAIN_LABELS } from '../words/declared';
import { EXPLAIN, OPERATIONS, TEXTS } from '../words/explain';
import { keywordIn } from '../words/keywords';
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
  'hedge',
];

function labelOf({ key, label, about = {} }: Explanation, language: Language): string {
  const values = Object.entries(about).map(([name, value]): [string, string] => {
    if (IDS.includes(name)) return [name, value];
    return [
      name,
      isDecimal(value) ? grouped(value, language) : digitsIn(worded(keywordIn(name, value), language), language),
    ];
  });
  const text = key in EXPLAIN_LABELS ? worded(EXPLAIN_LABELS[key], language, Object.fromEntries(values)) : label;
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `IME 31`, in Persian with the name of its text. */
function citation(article: string, language: Language): string {
  const [text = '', ...numbers] = article.split(' ');
  return [worded(phraseOf(TEXTS, text), language), ...numbers.map((each) => digitsIn(each, language))].join(' ');
}

/** A node that is used twice comes worked out only once. Here each use has the working, so none is a dead end. */
function withEveryWorking(root: Explanation): Explanation {
  const worked = new Map<number | undefined, Explanation>();
  const visit = (node: Explanation): Explanation => {
    if (node.operation === 'above') return worked.get(node.id) ?? node;
    const whole = { ...node, parts: node.parts.map(visit) };
    if (node.id !== undefined) worked.set(node.id, whole);
    return whole;
  };
  return visit(root);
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
  const plain =
    operation === 'given' ||
    operation === 'above' ||
    (operation in SIGNS && (formula !== undefined || parts.length < 2));
  const words = [
    !plain && say(OPERATIONS[operation]),
    evidence && say(phraseOf(EVENTS, evidence.type)),
    evidence && timeText(evidence.at, 'full', language),
    evidence && say(EXPLAIN.entry, { entry: grouped(evidence.entry, language) }),
    cause?.by && say(EXPLAIN.by, { name: cause.by }),
    cause?.approvedBy && say(EXPLAIN.approvedBy, { name: cause.approvedBy }),
    cause?.reason && `\u2068${cause.reason}\u2069`,
  ].filter(Boolean);
  if (formula === undefined && words.length === 0) return null;
  return (
    <span className="note working">
      {formula && <bdi dir="ltr">{formula}</bdi>}
      {formula && words.length > 0 && ' | '}
      {words.join(' | ')}
    </span>
  );
}

/** Its parts are drawn only once it is opened, since a busy account's day has thousands. */
function Node({ of, depth, ask }: { of: Explanation; depth: number; ask: Ask }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const [open, setOpen] = useState(depth < OPEN_LEVELS && (depth === 0 || of.parts.length <= 8));
  const { more, rule, parts } = of;
  return (
    <li>
      <div className="node">
        <span className="what">
          {parts.length === 0 ? (
            labelOf(of, language)
          ) : (
            <button type="button" className="opener" aria-expanded={open} onClick={() => setOpen(!open)}>
              {labelOf(of, language)}
            </button>
          )}{' '}
          {rule && (
            <span className="rule">
              <bdi>{rule.id}</bdi>
              {rule.articles.map((article) => ` · ${citation(article, language)}`).join('')}
            </span>
          )}
        </span>
        {more ? (
          <button type="button" className="figure" title={say(EXPLAIN.further)} onClick={() => ask(more)}>
            <Amount of={of.value} />
          </button>
        ) : (
          <Amount of={of.value} />
        )}
        <Working of={of} />
      </div>
      {open && parts.length > 0 && (
        <ul>
          {parts.map((part, index) => (
            <Node key={index} of={part} depth={depth + 1} ask={ask} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function Tree({ root, ask }: { root: Explanation; ask: Ask }): ReactNode {
  const whole = useMemo(() => withEveryWorking(root), [root]);
  return (
    <ul className="tree">
      <Node of={whole} depth={0} ask={ask} />
    </ul>
  );
}

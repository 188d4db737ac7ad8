import { type OrderId, printable } from '@payapay/kernel';
import { sealText } from '@payapay/messages';
import { subjectOf } from './figure-names';
import { idIn } from './questions';
import type { Cause, Evidence, Explained, Explanation } from './tree';

/** A longer sum is added up from its lines instead. */
const MOST_INLINE = 6;
const RIGHT_TO_LEFT = /[\u0600-\u06ff]/;

/** Users' text. Persian is isolated, or a terminal would turn round the arithmetic that follows it. */
const safe = (text: string): string => (RIGHT_TO_LEFT.test(text) ? `\u2066${printable(text)}\u2069` : printable(text));

const figure = (value: string): string =>
  value.replace(/\d+/, (units) => units.replace(/\B(?=(\d{3})+$)/g, ',')).replace('-', '−');

/** Nameless steps are written out within their parent's formula, and so are the leaves that have only a name. */
const isStep = ({ key, operation }: Explanation): boolean => key === 'step' && operation !== 'above';
const isBare = ({ operation, evidence, rule, more }: Explanation): boolean =>
  operation === 'above' || (operation === 'given' && !evidence && !rule && (!more || more.figure === 'position'));

function operand(node: Explanation): string {
  if (isStep(node)) {
    const bracketed = ['sum', 'difference', 'product'].includes(node.operation) && node.parts.length > 1;
    return bracketed ? `(${formula(node)})` : formula(node);
  }
  const value = node.value.startsWith('-') ? `(${figure(node.value)})` : figure(node.value);
  return node.operation === 'given' && isBare(node) && node.key !== 'constant'
    ? `${value} [${safe(node.label)}]`
    : value;
}

const ROUNDINGS = { nearest: 'nearest', nearestHalfDown: 'nearest-half-down', down: 'round-down', up: 'round-up' };

function formula({ operation, parts }: Explanation): string {
  const operands = parts.map(operand);
  const loose = parts.map((part) => (isStep(part) ? formula(part) : operand(part)));
  const [a, b, c, d] = operands;
  switch (operation) {
    case 'given':
    case 'above':
      return '';
    case 'sum':
      return parts.length > MOST_INLINE ? `the sum of these ${parts.length}` : loose.join(' + ');
    case 'difference':
      return `${loose[0]} − ${b}`;
    case 'product':
      return operands.join(' × ');
    case 'negative':
      return `−${a}`;
    case 'larger':
    case 'smaller':
      return `${operation}(${loose.join('; ')})`;
    case 'ifBelow':
      return `as ${a} is ${c === undefined ? 'not ' : ''}below ${b}`;
    case 'grown':
      return `nearest(${a} × e^(${b} × ${c} ÷ ${d}))`;
    default:
      return `${ROUNDINGS[operation]}(${b === undefined ? loose[0] : `${a} ÷ ${b}`})`;
  }
}

function causeText({ type, by, approvedBy, role, line, reason, at }: Cause, order: OrderId | undefined): string {
  const what = order === undefined ? type : `order ${safe(order)}, ${type}`;
  const sender = by === undefined ? role && `the ${role}` : safe(by);
  if (!sender) return `${what} on ${at.slice(0, 19)}`;
  const senders = approvedBy === undefined ? sender : `${sender}, approved by ${safe(approvedBy)},`;
  return `${what} by ${senders} on ${at.slice(0, 19)}${line ? `, line ${line}` : ''}${reason ? `: "${safe(reason)}"` : ''}`;
}

const evidenceText = ({ entry, at, cause }: Evidence, order: OrderId | undefined): string =>
  `entry ${entry}, ${cause ? causeText(cause, order) : at.slice(0, 19)}`;

function lineOf(node: Explanation): string {
  const { label, value, rule, evidence, about, operation } = node;
  const working = formula(node);
  const plain = working === '' || working.replace(/[()]/g, '') === figure(value);
  const notes = [
    rule && (rule.articles.length > 0 ? `${rule.id} (${rule.articles.join(', ')})` : rule.id),
    evidence && evidenceText(evidence, about?.order),
    operation === 'above' && 'as above',
  ].filter(Boolean);
  return `${safe(label)}: ${figure(value)}${plain ? '' : `${operation === 'ifBelow' ? ',' : ' ='} ${working}`}${notes.map((note) => `  · ${note}`).join('')}`;
}

/** The parts that get a line of their own. */
const shownParts = ({ parts }: Explanation): Explanation[] =>
  parts.length > MOST_INLINE
    ? parts
    : parts.flatMap((part) => (isStep(part) ? shownParts(part) : isBare(part) ? [] : [part]));

function draw(node: Explanation, lines: string[], first: string, rest: string): void {
  lines.push(first + lineOf(node));
  const parts = shownParts(node);
  parts.forEach((part, index) => {
    const [branch, trunk] = index === parts.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    draw(part, lines, rest + branch, rest + trunk);
  });
}

const NOUNS = { account: 'Account', symbol: 'Contract', broker: 'Broker' };

/** An explanation for a person with a pencil: each line is a value, and the arithmetic that gives it. */
export function explanationText(explained: Explained): string {
  const subject = `${NOUNS[subjectOf(explained.figure)]} ${safe(idIn(explained))}`;
  const { date, seal } = explained;
  const when = explained.figure === 'intradayCall' ? `on ${date}, as of` : `at the day end of ${date}, sealed`;
  const lines = [`${subject} ${when} ${sealText(seal)}`, ''];
  draw(explained.tree, lines, '', '');
  if (explained.replaced) {
    lines.push('', 'That replaces the figure that was sealed, which no longer holds:', '');
    draw(explained.replaced, lines, '', '');
  }
  return lines.join('\n');
}

import { hash } from 'node:crypto';
import { escapedHtml, grouped } from '@payapay/kernel';
import type { Cell, Layout, Section } from './layout';
import { STYLE } from './style';
import { type Language, say, WORDS } from './words';

/** The page may use its own style sheet, and nothing else. It says so itself, which holds when it is saved as a file too. */
const CONTENT_SECURITY_POLICY = `default-src 'none'; style-src 'sha256-${hash('sha256', STYLE, 'base64')}'`;

const MOST_NARROW_COLUMNS = 3;

const inDigitsOf = (language: Language, text: string): string =>
  language === 'en' ? text : text.replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'.charAt(+digit)).replaceAll(',', '٬');

/** Ids keep the digits they were given in, and cannot turn the text around them. */
const ownText = (text: string): string => `<bdi class="text">${escapedHtml(text)}</bdi>`;

function contentOf(cell: Cell, language: Language): string {
  if (cell === undefined) return '';
  if (typeof cell === 'bigint') return `<bdi dir="ltr">${inDigitsOf(language, grouped(cell).replace('-', '−'))}</bdi>`;
  if ('when' in cell) return `<bdi dir="ltr">${escapedHtml(inDigitsOf(language, cell.when))}</bdi>`;
  if ('text' in cell) return ownText(cell.text);
  return say(cell.phrase, language) + (cell.id === undefined ? '' : ` ${ownText(cell.id)}`);
}

function sectionOf({ title, columns, rows, rollsForward, note }: Section, language: Language): string {
  const aligned = columns.map((_, n) => (rows.some((row) => typeof row[n] === 'bigint') ? ' class="figure"' : ''));
  const head = columns.map((column, n) => `<th scope="col"${aligned[n]}>${say(column, language)}</th>`);
  const rowOf = (row: Cell[]): string =>
    `<tr>${row.map((cell, n) => `<td${aligned[n]}>${contentOf(cell, language)}</td>`).join('')}</tr>`;
  const classes = [...(rollsForward ? ['rolls'] : []), ...(columns.length <= MOST_NARROW_COLUMNS ? ['narrow'] : [])];
  return `<section>
<h2>${say(title, language)}</h2>${note ? `\n<p>${say(note, language)}</p>` : ''}
<table class="${classes.join(' ')}">
<thead><tr>${head.join('')}</tr></thead>
<tbody>
${rows.map(rowOf).join('\n')}
</tbody>
</table>
</section>`;
}

export function toHtml({ title, facts, sections, seal }: Layout, language: Language, subject: string): string {
  const factOf = ([name, value]: Layout['facts'][number]): string =>
    `<div><dt>${say(name, language)}</dt><dd>${contentOf(value, language)}</dd></div>`;
  return `<!doctype html>
<html lang="${language}" dir="${language === 'fa' ? 'rtl' : 'ltr'}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${say(title, language)} ${escapedHtml(subject)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${say(title, language)}</h1>
<p>${say(WORDS.units, language)}</p>
<dl>${facts.map(factOf).join('')}</dl>
${sections.map((section) => sectionOf(section, language)).join('\n')}
${seal === undefined ? '' : `<footer>${say(WORDS.seal, language)}: <code dir="ltr">${escapedHtml(seal)}</code></footer>`}
</body>
</html>
`;
}

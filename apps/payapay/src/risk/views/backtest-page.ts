import { hash } from 'node:crypto';
import type { BacktestAnswer } from '@payapay/api';
import { type Cell, shown } from '@payapay/cli';
import type { Wire } from '@payapay/messages';
import { escapedHtml } from '@payapay/kernel';
import { backtestTables, headlineOf, verdictOf } from './backtest';
import { chartOf } from './backtest-chart';

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2430; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
figure { margin: 1.5rem 0; }
figcaption { color: #556070; font-size: 0.9rem; }
svg text { font-size: 12px; fill: #556070; }
.level { text-anchor: end; dominant-baseline: middle; }
.grid { stroke: #e2e6ec; }
.move { stroke: #8794a6; stroke-width: 0.8; }
.margin { stroke: #1557b0; stroke-width: 1.2; fill: none; }
.breach { fill: #c42b1c; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.25rem 0.75rem; text-align: right; border-bottom: 1px solid #e2e6ec; }
`;

const rowOf = (tag: 'th' | 'td', cells: Cell[]): string =>
  `<tr>${cells.map((cell) => `<${tag}>${escapedHtml(shown(cell))}</${tag}>`).join('')}</tr>`;

/** A back-test as one page that needs no other file, and runs no script. */
export function backtestPage(answer: Wire<BacktestAnswer>): string {
  const title = `Back-test of <bdi>${escapedHtml(answer.product)}</bdi>`;
  const tables = backtestTables(answer)
    .filter(({ rows }) => rows.length > 0)
    .map(
      ({ title, header, rows }) =>
        `<h2>${title}</h2>\n<table>\n${[rowOf('th', header), ...rows.map((row) => rowOf('td', row))].join('\n')}\n</table>`,
    );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-${hash('sha256', STYLE, 'base64')}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Back-test of ${escapedHtml(answer.product)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<p>${escapedHtml(headlineOf(answer))}</p>
<p><strong>${escapedHtml(verdictOf(answer))}</strong></p>
<figure>
${chartOf(answer)}
<figcaption>Grey bars are the moves, and blue lines the margin held, as shares of the contract's value. A red dot is a breach: of the shorts' margin above, and of the longs' below.</figcaption>
</figure>
${tables.join('\n')}
</body>
</html>
`;
}

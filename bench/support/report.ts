import type { Line, Sample, Trial } from './line';

export interface Round {
  subject: Required<Sample>;
  baseline: Required<Sample>;
}

const figure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

const ratio = (value: number): string => (value < 0.5 ? `1/${figure(1 / value)}` : `${figure(value)}×`);

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

const spread = (values: number[], write: (value: number) => string): string =>
  write(median(values)) +
  (values.length > 1 ? ` (${write(Math.min(...values))} to ${write(Math.max(...values))})` : '');

const verdict = (aim: string, met: boolean): string => `the target of ${aim} is ${met ? 'met' : 'MISSED'}`;

function furtherFigures(samples: Required<Sample>[], ceilings: Line['ceilings'] = {}): string[] {
  return Object.keys(samples[0]?.besides ?? {}).map((what) => {
    const [values, most] = [samples.map(({ besides }) => besides[what] ?? NaN), ceilings[what]];
    const judged = most === undefined ? '' : `; ${verdict(`at most ${figure(most)}`, median(values) <= most)}`;
    return `${what}: ${spread(values, figure)}${judged}`;
  });
}

export function report({ subject, baseline, unit, target, ceilings, memoryAtMost }: Line, rounds: Round[]): string {
  const width = Math.max(subject.name.length, baseline.name.length, 'ratio'.length);
  const row = (label: string, text: string): string => `  ${label.padEnd(width)}  ${text}`;
  const side = ({ name }: Trial, samples: Required<Sample>[], most?: Line['ceilings']): string[] => {
    const values = samples.map(({ value }) => value);
    const megabytes = Math.max(...samples.map(({ peakBytes }) => peakBytes)) / 1e6;
    return [
      row(name, `${spread(values, figure)} ${unit}; peak memory ${figure(megabytes)} MB`),
      ...furtherFigures(samples, most).map((text) => row('', text)),
    ];
  };
  const subjects = rounds.map((round) => round.subject);
  const baselines = rounds.map((round) => round.baseline);
  const ratios = rounds.map((round) => round.subject.value / round.baseline.value);
  const judged =
    'atLeast' in target
      ? verdict(`at least ${ratio(target.atLeast)}`, median(ratios) >= target.atLeast)
      : verdict(`at most ${ratio(target.atMost)}`, median(ratios) <= target.atMost);
  const over = rounds.length === 1 ? 'in one round' : `over ${rounds.length} rounds`;
  const last = row('ratio', `${spread(ratios, ratio)} ${over}; ${judged}`);
  const rows = [...side(subject, subjects, ceilings), ...side(baseline, baselines), last];
  if (memoryAtMost !== undefined) {
    const memory = rounds.map((round) => round.subject.peakBytes / round.baseline.peakBytes);
    const met = median(memory) <= memoryAtMost;
    rows.push(row('memory', `${spread(memory, ratio)}; ${verdict(`at most ${ratio(memoryAtMost)}`, met)}`));
  }
  return rows.join('\n');
}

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
  `${write(median(values))} (${write(Math.min(...values))} to ${write(Math.max(...values))})`;

export function report({ subject, baseline, unit, target }: Line, rounds: Round[]): string {
  const width = Math.max(subject.name.length, baseline.name.length, 'ratio'.length);
  const row = (label: string, text: string): string => `  ${label.padEnd(width)}  ${text}`;
  const side = ({ name }: Trial, samples: Required<Sample>[]): string => {
    const values = samples.map(({ value }) => value);
    const megabytes = Math.max(...samples.map(({ peakBytes }) => peakBytes)) / 1e6;
    return row(name, `${spread(values, figure)} ${unit}; peak memory ${figure(megabytes)} MB`);
  };
  const subjects = rounds.map((round) => round.subject);
  const baselines = rounds.map((round) => round.baseline);
  const ratios = rounds.map((round) => round.subject.value / round.baseline.value);
  const [aim, met] =
    'atLeast' in target
      ? [`at least ${ratio(target.atLeast)}`, median(ratios) >= target.atLeast]
      : [`at most ${ratio(target.atMost)}`, median(ratios) <= target.atMost];
  const verdict = row('ratio', `${spread(ratios, ratio)}; the target of ${aim} is ${met ? 'met' : 'MISSED'}`);
  return [side(subject, subjects), side(baseline, baselines), verdict].join('\n');
}

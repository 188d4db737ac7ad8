import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { grouped } from '../format';
import { useLanguage, useSay } from '../language';
import type { Language } from '../words/phrase';
import { Amount } from './values';

/** Each look has a colour and a dash of its own. Two lines that look like a `limit` have a band between them. */
const LOOKS = {
  main: { colour: '--accent', width: 2, dash: [] },
  second: { colour: '--warn', width: 1.5, dash: [6, 4] },
  floor: { colour: '--bad', width: 1.5, dash: [2, 3] },
  limit: { colour: '--faint', width: 1, dash: [3, 3] },
  /** Dots alone. */
  breach: { colour: '--bad', width: 0, dash: [] },
};

export interface Line {
  name: Phrase;
  look: keyof typeof LOOKS;
  /** Exact. Floats only place them on the canvas; the legend prints these. */
  values: (string | undefined)[];
}

interface ChartProps {
  title: Phrase;
  /** Oldest first, and evenly spaced, since nothing trades between sessions. */
  labels: string[];
  lines: Line[];
  stepped?: boolean;
}

const FONT = '11px "Vazirmatn Variable", sans-serif';
const dark = matchMedia('(prefers-color-scheme: dark)');

function onSchemeChange(listener: () => void): () => void {
  dark.addEventListener('change', listener);
  return () => dark.removeEventListener('change', listener);
}

function optionsOf(looks: Line['look'][], stepped: boolean, language: Language, label: (index: number) => string) {
  const colour = (name: string): string => getComputedStyle(document.body).getPropertyValue(name);
  const axis = { font: FONT, stroke: colour('--muted'), ticks: { show: false } };
  const limits = looks.flatMap((look, index) => (look === 'limit' ? index + 1 : []));
  return {
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    padding: [10, 22, 0, 0],
    scales: { x: { time: false, range: (_, least, most) => (most > least ? [least, most] : [least - 1, most + 1]) } },
    bands: limits.length === 2 ? [{ series: limits as [number, number], fill: colour('--band') }] : [],
    axes: [
      {
        ...axis,
        size: 32,
        gap: 10,
        space: () => Math.max(64, 9 * label(0).length),
        grid: { show: false },
        incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000],
        values: (_, ticks) => ticks.map(label),
      },
      {
        ...axis,
        grid: { stroke: colour('--line'), width: 1 },
        size: (_, texts: string[] | null) => 18 + 6 * Math.max(4, ...(texts ?? []).map(({ length }) => length)),
        values: (_, ticks) => ticks.map((tick) => (Number.isInteger(tick) ? grouped(BigInt(tick), language) : '')),
      },
    ],
    series: [
      {},
      ...looks.map((look) => ({
        ...LOOKS[look],
        stroke: colour(LOOKS[look].colour),
        paths: stepped ? uPlot.paths.stepped?.({ align: 1 }) : undefined,
        points:
          look === 'breach'
            ? { show: true, size: 7, fill: colour(LOOKS[look].colour) }
            : { show: (plot: uPlot) => look === 'main' && plot.data[0].length <= 30, size: 5 },
      })),
    ],
  } satisfies Partial<uPlot.Options>;
}

/** Time runs left to right in both languages, as on every Iranian trading screen. Arrow keys move along it. */
export function Chart({ title, labels, lines, stepped = false }: ChartProps): ReactNode {
  const [language, say] = [useLanguage(), useSay()];
  const isDark = useSyncExternalStore(onSchemeChange, () => dark.matches);
  const [frame, plot, named] = [useRef<HTMLDivElement>(null), useRef<uPlot>(null), useRef(labels)];
  const [pointed, setPointed] = useState<number>();
  const looks = lines.map(({ look }) => look).join();

  useEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const size = () => ({ width: element.clientWidth, height: element.clientHeight });
    const styles = looks.split(',') as Line['look'][];
    const options = optionsOf(styles, stepped, language, (index) => named.current[index] ?? '');
    const hooks = { setCursor: [({ cursor }: uPlot) => setPointed(cursor.idx ?? undefined)] };
    const made = (plot.current = new uPlot({ ...options, ...size(), hooks }, [[], ...styles.map(() => [])], element));
    const observer = new ResizeObserver(() => made.setSize(size()));
    observer.observe(element);
    return () => {
      observer.disconnect();
      made.destroy();
    };
  }, [frame, plot, named, looks, stepped, language, isDark]);

  const drawn = JSON.stringify([
    labels.map((_, index) => index),
    ...lines.map(({ values }) => values.map((value) => (value === undefined ? null : Number(value)))),
  ]);
  const labelled = labels.join('\n');
  useEffect(() => {
    named.current = labelled.split('\n');
    plot.current?.setData(JSON.parse(drawn) as uPlot.AlignedData);
  }, [plot, named, drawn, labelled, looks, stepped, language, isDark]);

  const shown = Math.min(pointed ?? Infinity, labels.length - 1);
  const step = (key: string): void => {
    const by = key === 'ArrowLeft' ? -1 : key === 'ArrowRight' ? 1 : 0;
    if (by)
      plot.current?.setCursor({
        left: plot.current.valToPos(Math.max(0, Math.min(shown + by, labels.length - 1)), 'x'),
        top: 1,
      });
  };
  return (
    <figure className="chart">
      <div ref={frame} dir="ltr" role="img" aria-label={say(title)} tabIndex={0} onKeyDown={({ key }) => step(key)} />
      <figcaption>
        <bdi dir="ltr">{labels[shown]}</bdi>
        {lines.map(({ name, look, values }) => (
          <span key={name[0]} className={`key ${look}`}>
            {say(name)} <Amount of={values[shown]} />
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

import type { Phrase } from '@payapay/kernel';
import type { Layer } from '@payapay/messages';
import type { CSSProperties, ReactNode } from 'react';
import { useSay } from '../language';
import '../styles/waterfall.css';
import { GUARANTEE, LAYERS } from '../words/guarantee';
import { Amount } from './values';

export interface WaterfallLayer {
  layer: Layer;
  /** None for a layer without a limit. */
  size?: string;
  /** So much of it is drawn filled. */
  part?: string;
}

interface WaterfallProps {
  layers: WaterfallLayer[];
  sizeName: Phrase;
  /** Without it, only the sizes are printed. */
  partName?: Phrase;
  /** The colour of what is filled in: the parts or, without them, the whole bars. */
  tone?: 'bad' | 'good';
}

/** A layer without a limit runs on past what it pays, by this share of the others. */
const RUN_ON = 0.15;

/** Each layer's bar starts where the one above it ends. Floats only place them; the figures beside them are exact. */
export function Waterfall({ layers, sizeName, partName, tone }: WaterfallProps): ReactNode {
  const say = useSay();
  const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
  const limited = sum(layers.map(({ size, part }) => Number(size ?? part ?? 0))) || 1;
  const widths = layers.map(({ size, part }) =>
    size === undefined ? Number(part ?? 0) + RUN_ON * limited : Number(size),
  );
  const total = sum(widths) || 1;
  const placeOf = (index: number, width = widths[index] ?? 0): object => ({
    '--from': sum(widths.slice(0, index)) / total,
    '--width': width / total,
    '--filled': width && Number(layers[index]?.part ?? 0) / width,
  });
  return (
    <ol className={`waterfall ${tone ?? ''} ${partName ? 'in-part' : ''}`}>
      <li aria-hidden className="note">
        <span className="size">{say(sizeName)}</span>
        {partName && <span className="filled">{say(partName)}</span>}
      </li>
      {layers.map(({ layer, size, part }, index) => (
        <li key={layer}>
          <span className="name">{say(LAYERS[layer])}</span>
          <span className="lane">
            {size !== '0' && (
              <i className={size === undefined ? 'endless' : undefined} style={placeOf(index) as CSSProperties} />
            )}
          </span>
          <span className="size">
            <span className="unseen">{say(sizeName)} </span>
            {size === undefined ? <span className="note">{say(GUARANTEE.noLimit)}</span> : <Amount of={size} />}
          </span>
          {partName && (
            <span className="filled">
              <span className="unseen">{say(partName)} </span>
              <Amount of={part} />
            </span>
          )}
        </li>
      ))}
    </ol>
  );
}

import type { CSSProperties, ReactNode } from 'react';
import '../styles/shares.css';
import { Nothing, Percent, type Tone } from './values';

interface ShareBarProps {
  /** A decimal: `0.25` is a quarter. */
  of?: string;
  tone?: Tone;
  /** The share at which the bar is full. Above 1, a tick marks the whole. */
  fullAt?: number;
}

export function ShareBar({ of, tone, fullAt = 1 }: ShareBarProps): ReactNode {
  if (of === undefined) return <Nothing />;
  const style = { '--filled': Math.max(0, Math.min(1, Number(of) / fullAt)), '--whole': 1 / fullAt };
  return (
    <span className={`share-bar ${tone ?? ''}`}>
      <i className={fullAt > 1 ? 'ticked' : undefined} style={style as CSSProperties} />
      <Percent of={of} />
    </span>
  );
}

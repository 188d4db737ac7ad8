import type { Schemas } from '@payapay/client';
import type { ReactNode } from 'react';
import { STANDINGS } from '../words/standing';
import { Badge, type Tone } from './values';

type Standing = Schemas['Standing'];

const TONES: Record<Standing, Tone> = { called: 'bad', inDebt: 'bad', belowMinimum: 'bad', atRisk: 'warn', ok: 'good' };

/** How an account or a broker stands at this moment. A debt shows beside a call too. */
export const StandingBadges = ({
  of: { standing, debt = '0' },
}: {
  of: { standing: Standing; debt?: string };
}): ReactNode => (
  <span className="together">
    <Badge tone={TONES[standing]} of={STANDINGS[standing]} />
    {standing === 'called' && debt !== '0' && <Badge tone={TONES.inDebt} of={STANDINGS.inDebt} />}
  </span>
);

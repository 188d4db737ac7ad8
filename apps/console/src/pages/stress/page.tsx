import type { ReactNode } from 'react';
import { tabOf, Tabs } from '../../parts/layout';
import { linkTo } from '../../route';
import { useOversees } from '../../session';
import '../../styles/stress.css';
import type { Phrases } from '../../words/phrase';
import { STRESS_TABS } from '../../words/stress';
import { Backtest } from './backtest';
import { Concentration } from './concentration';
import { Losses } from './losses';
import { Scenarios } from './scenarios';

const BROKERS_TABS = { losses: STRESS_TABS.losses, concentration: STRESS_TABS.concentration };

export function StressPage({ route: [asked] }: { route: string[] }): ReactNode {
  const names: Phrases = useOversees() ? STRESS_TABS : BROKERS_TABS;
  const tab = tabOf(names, asked, 'losses');
  return (
    <>
      <Tabs names={names} current={tab} link={(name) => linkTo('stress', name)} />
      {tab === 'losses' && <Losses />}
      {tab === 'scenarios' && <Scenarios />}
      {tab === 'backtest' && <Backtest />}
      {tab === 'concentration' && <Concentration />}
    </>
  );
}

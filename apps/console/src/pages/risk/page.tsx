import type { ReactNode } from 'react';
import { useOversees } from '../../session';
import { Alerts, Calls, Debts, Forced, Glance, Rounds } from './lists';
import { PriceMove } from './price-move';
import { AccountRanking, BrokerRanking } from './rankings';

export function RiskPage(): ReactNode {
  const oversees = useOversees();
  return (
    <>
      {oversees && <Glance />}
      <Calls />
      <AccountRanking />
      <BrokerRanking />
      <PriceMove />
      <Forced />
      <Rounds />
      <Debts />
      {oversees && <Alerts />}
    </>
  );
}

import { createContext, useContext } from 'react';
import type { Clock, Me } from './api/answers';

export const MeContext = createContext<Me>({ name: '', role: 'auditor', commands: [] });
export const useMe = (): Me => useContext(MeContext);

/** Operators and auditors see the whole market. */
export const useOversees = (): boolean => useMe().role !== 'broker';

/** A key that is held to some accounts sees neither a broker's lists nor explanations, which read the whole log. */
export const useIsHeldToAccounts = (): boolean => useMe().accounts !== undefined;

export const ClockContext = createContext<Clock | undefined>(undefined);
export const useClock = (): Clock | undefined => useContext(ClockContext);

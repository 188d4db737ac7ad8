import { createContext, useContext } from 'react';
import type { Clock, Me } from './api/answers';

export const MeContext = createContext<Me>({ name: '', role: 'auditor', commands: [] });
export const useMe = (): Me => useContext(MeContext);

/** Operators and auditors see the whole market. */
export const useOversees = (): boolean => useMe().role !== 'broker';

export const ClockContext = createContext<Clock | undefined>(undefined);
export const useClock = (): Clock | undefined => useContext(ClockContext);

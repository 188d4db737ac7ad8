import type { Phrase } from '@payapay/kernel';
import { createContext, useContext } from 'react';
import { type Language, worded } from './words/phrase';

const STORED = 'payapay.language';

export const LanguageContext = createContext<Language>('en');
export const useLanguage = (): Language => useContext(LanguageContext);

export type Say = (phrase: Phrase, values?: Record<string, string>) => string;

export function useSay(): Say {
  const language = useLanguage();
  return (phrase, values) => worded(phrase, language, values);
}

export const preferredLanguage = (): Language =>
  (localStorage.getItem(STORED) ?? navigator.language).startsWith('fa') ? 'fa' : 'en';

export const keepLanguage = (language: Language): void => localStorage.setItem(STORED, language);

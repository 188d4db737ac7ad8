import { type ReactNode, useLayoutEffect, useState } from 'react';
import { ReadCache } from '../api/cache';
import { useKey } from '../api/key';
import { keepLanguage, LanguageContext, preferredLanguage } from '../language';
import { Shell } from './shell';
import { SignIn } from './sign-in';

export function App(): ReactNode {
  const [language, setLanguage] = useState(preferredLanguage);
  const key = useKey();
  useLayoutEffect(() => {
    Object.assign(document.documentElement, { lang: language, dir: language === 'fa' ? 'rtl' : 'ltr' });
  }, [language]);

  const other = language === 'fa' ? 'en' : 'fa';
  const change = (): void => {
    keepLanguage(other);
    setLanguage(other);
  };
  const languageButton = (
    <button type="button" className="quiet" lang={other} onClick={change}>
      {other === 'fa' ? 'فارسی' : 'English'}
    </button>
  );
  return (
    <LanguageContext value={language}>
      {key === null ? (
        <SignIn languageButton={languageButton} />
      ) : (
        <ReadCache key={key}>
          <Shell languageButton={languageButton} />
        </ReadCache>
      )}
    </LanguageContext>
  );
}

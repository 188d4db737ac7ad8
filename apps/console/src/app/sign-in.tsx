import { type ReactNode, useState } from 'react';
import { setKey, wasRefused } from '../api/key';
import { useSay } from '../language';
import { SHELL } from '../words/common';

export const Brand = (): ReactNode => (
  <span className="brand">
    <img src={`${import.meta.env.BASE_URL}mark.svg`} alt="" width={24} height={24} />
    {useSay()(SHELL.name)}
  </span>
);

export function SignIn({ languageButton }: { languageButton: ReactNode }): ReactNode {
  const say = useSay();
  const [typed, setTyped] = useState('');
  const signIn = (): void => {
    const key = typed.replace(/\p{Cf}/gu, '').trim();
    // No header can carry other letters, such as those of a keyboard left in Persian.
    if (/^[\x20-\x7e]+$/.test(key)) setKey(key);
    else setKey(null, true);
    setTyped('');
  };
  return (
    <main className="sign-in">
      <form className="card" action={signIn}>
        <header>
          <h1>
            <Brand />
          </h1>
          <div className="tools">{languageButton}</div>
        </header>
        <p className="note">{say(SHELL.about)}</p>
        {wasRefused() && (
          <p className="notice bad" role="alert">
            {say(SHELL.refused)}
          </p>
        )}
        <label className="field">
          <span>{say(SHELL.key)}</span>
          <input
            type="password"
            dir="ltr"
            autoFocus
            required
            autoComplete="off"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        <button className="primary">{say(SHELL.signIn)}</button>
        <p className="note">{say(SHELL.whereFrom, { command: 'payapay key issue' })}</p>
      </form>
    </main>
  );
}

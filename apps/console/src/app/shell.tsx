import { type ReactNode, useEffect, useRef } from 'react';
import type { Clock, Me } from '../api/answers';
import type { Trouble } from '../api/client';
import { setKey } from '../api/key';
import { READS } from '../api/reads';
import { useRead } from '../api/use-read';
import { Act, CommandDialogs } from '../commands/act';
import { LeftBehind } from '../commands/outcome';
import { ExplainDialogs } from '../explain/figure';
import { longDate } from '../format';
import { useLanguage, useSay } from '../language';
import { AccountPage } from '../pages/account/page';
import { ActionsPage } from '../pages/actions/page';
import { AuditPage } from '../pages/audit/page';
import { BooksPage } from '../pages/books/page';
import { DayPage } from '../pages/day/page';
import { GuaranteePage } from '../pages/guarantee/page';
import { KeysPage } from '../pages/keys/page';
import { MarketPage } from '../pages/market/page';
import { RiskPage } from '../pages/risk/page';
import { StressPage } from '../pages/stress/page';
import { Await, Guard } from '../parts/states';
import { Badge, Id, Text, When } from '../parts/values';
import { linkTo, useRoute } from '../route';
import { ClockContext, MeContext } from '../session';
import { Brand } from './sign-in';
import { PAGE_NAMES, SHELL } from '../words/common';
import { ROLES } from '../words/names';

type PageName = keyof typeof PAGE_NAMES;

const PAGES: Record<PageName, (props: { route: string[] }) => ReactNode> = {
  market: MarketPage,
  risk: RiskPage,
  guarantee: GuaranteePage,
  stress: StressPage,
  day: DayPage,
  account: AccountPage,
  books: BooksPage,
  audit: AuditPage,
  actions: ActionsPage,
  keys: KeysPage,
};

/** These show a whole broker, which a key that is held to some of its accounts may not see. */
const OF_A_WHOLE_BROKER: PageName[] = ['risk', 'guarantee', 'stress', 'books'];

const pagesOf = ({ role, commands, accounts }: Me): PageName[] =>
  (Object.keys(PAGES) as PageName[])
    .filter((name) => !accounts || !OF_A_WHOLE_BROKER.includes(name))
    .filter((name) => (name === 'audit' ? role !== 'broker' : name !== 'actions' || commands.length > 0));

function MarketTime({ clock }: { clock: Clock }): ReactNode {
  const language = useLanguage();
  return (
    <span className="clock">
      <span>{longDate(clock.now, language)}</span>
      <strong>
        <When of={clock.now} part="second" />
      </strong>
      {clock.kind === 'simulated' && <Badge tone="idle" of={SHELL.simulated} />}
    </span>
  );
}

function Banners({ clock, trouble }: { clock?: Clock; trouble?: Trouble }): ReactNode {
  return (
    <div role="status" className="banners">
      {trouble && (
        <p className="notice bad">
          <Text of={trouble.status === 0 ? SHELL.disconnected : SHELL.notReady} />
        </p>
      )}
      {clock?.held && (
        <p className="notice warn">
          <Text of={SHELL.held} /> <Act type="ReleaseClock" />
        </p>
      )}
      <LeftBehind />
    </div>
  );
}

function SignedIn({ me, languageButton }: { me: Me; languageButton: ReactNode }): ReactNode {
  const say = useSay();
  const main = useRef<HTMLElement>(null);
  const [asked, ...route] = useRoute();
  const { data: clock, trouble } = useRead(READS.clock());
  const pages = pagesOf(me);
  const current = pages.find((name) => name === asked) ?? 'market';
  const Page = PAGES[current];
  const title = `${say(PAGE_NAMES[current])} | ${say(SHELL.name)}`;
  useEffect(() => void (document.title = title), [title]);
  return (
    <ClockContext value={clock}>
      <CommandDialogs>
        <button type="button" className="skip" onClick={() => main.current?.focus()}>
          {say(SHELL.skip)}
        </button>
        <header className="top">
          <Brand />
          <nav aria-label={say(SHELL.pages)}>
            {pages.map((name) => (
              <a key={name} href={linkTo(name)} aria-current={name === current ? 'page' : undefined}>
                {say(PAGE_NAMES[name])}
              </a>
            ))}
          </nav>
          {clock && <MarketTime clock={clock} />}
          <span className="who">
            <span className="note">
              {say(ROLES[me.role])} | <Id of={me.name} />
            </span>
            {languageButton}
            <button type="button" className="quiet" onClick={() => setKey(null)}>
              {say(SHELL.signOut)}
            </button>
          </span>
        </header>
        <Banners clock={clock} trouble={trouble} />
        <ExplainDialogs>
          <main ref={main} tabIndex={-1} className="grid">
            <h1 className="unseen">{say(PAGE_NAMES[current])}</h1>
            <Guard key={current}>
              <Page route={route} />
            </Guard>
            <p className="note span-12">{say(SHELL.units)}</p>
          </main>
        </ExplainDialogs>
      </CommandDialogs>
    </ClockContext>
  );
}

export function Shell({ languageButton }: { languageButton: ReactNode }): ReactNode {
  return (
    <Await of={useRead(READS.me())}>
      {(me) => (
        <MeContext value={me}>
          <SignedIn me={me} languageButton={languageButton} />
        </MeContext>
      )}
    </Await>
  );
}

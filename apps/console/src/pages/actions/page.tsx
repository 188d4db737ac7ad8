import type { CommandType } from '@payapay/messages';
import { type ReactNode, useState } from 'react';
import { READS } from '../../api/reads';
import { useRead } from '../../api/use-read';
import type { Drafts } from '../../commands/draft';
import { CommandForm } from '../../commands/form';
import { useSay } from '../../language';
import { Card, Pairs } from '../../parts/layout';
import { StandingBadges } from '../../parts/standing';
import { Amount, Id, PhaseBadge } from '../../parts/values';
import { linkTo } from '../../route';
import { useMe } from '../../session';
import { useSettled } from '../../use-settled';
import { COMMON } from '../../words/common';
import { COMMAND_MENU, EVENTS, FORM_COMMANDS } from '../../words/declared';
import { ACTIONS, MARKET } from '../../words/pages';
import { Depth } from '../market/depth';
import { Approvals, Complaints } from './waiting';

function Menu({ current }: { current: CommandType }): ReactNode {
  const [say, { commands }] = [useSay(), useMe()];
  return (
    <Card title={ACTIONS.all} span={6} className="short">
      <nav className="menu">
        {COMMAND_MENU.map((section) => {
          const allowed = section.commands.filter((type) => commands.includes(type));
          return (
            allowed.length > 0 && (
              <div key={section.heading[0]}>
                <h3>{say(section.heading)}</h3>
                {allowed.map((type) => (
                  <a
                    key={type}
                    href={linkTo('actions', type)}
                    aria-current={type === current ? 'page' : undefined}
                    onClick={() => scrollTo(0, 0)}
                  >
                    {say(EVENTS[type])}
                  </a>
                ))}
              </div>
            )
          );
        })}
      </nav>
    </Card>
  );
}

/** The contract and the account that a form names, as they stand. */
function Named({ draft }: { draft: Drafts }): ReactNode {
  const typed = (name: string): string => (typeof draft[name] === 'string' ? draft[name].trim() : '');
  const [symbol, id] = [useSettled(typed('symbol')), useSettled(typed('account'))];
  const { data: contract } = useRead(symbol ? READS.contract(symbol) : undefined);
  const { data: account } = useRead(id ? READS.account(id) : undefined);
  if (!contract && !account) return null;
  return (
    <div className="beside">
      <div className="stack">
        {contract && (
          <Card title={COMMON.symbol} note={<Id of={contract.symbol} />} tools={<PhaseBadge of={contract} />}>
            <Pairs
              of={[
                [MARKET.last, <Amount of={contract.lastTrade} />],
                [MARKET.lower, <Amount of={contract.limits?.lower} />],
                [MARKET.upper, <Amount of={contract.limits?.upper} />],
                [MARKET.tick, <Amount of={contract.tick} />],
              ]}
            />
          </Card>
        )}
        {account && (
          <Card title={COMMON.account} note={<Id of={account.account} />} tools={<StandingBadges of={account} />}>
            <Pairs
              of={(['balance', 'usable', 'exposure'] as const).map((name) => [
                COMMON[name],
                <Amount of={account[name]} />,
              ])}
            />
          </Card>
        )}
      </div>
      {contract && <Depth symbol={contract.symbol} />}
    </div>
  );
}

function Chosen({ type, focused }: { type: CommandType; focused: boolean }): ReactNode {
  const [draft, setDraft] = useState<Drafts>({});
  return (
    <>
      <Card title={EVENTS[type]}>
        <CommandForm type={type} onDraft={setDraft} focused={focused} />
      </Card>
      <Named draft={draft} />
    </>
  );
}

export function ActionsPage({ route: [asked] }: { route: string[] }): ReactNode {
  const { role, commands, accounts } = useMe();
  const type =
    commands.find((each) => each === asked && FORM_COMMANDS.includes(each)) ??
    (role === 'broker' ? 'PlaceOrder' : 'Deposit');
  return (
    <>
      <div className="stack span-6">
        <Chosen key={type} type={type} focused={type === asked} />
        {role === 'operator' && <Approvals />}
        {!accounts && <Complaints />}
      </div>
      <Menu current={type} />
    </>
  );
}

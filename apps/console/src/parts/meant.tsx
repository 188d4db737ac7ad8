import type { ReactNode } from 'react';
import { accountMeant } from '../api/look-ups';
import type { Read } from '../api/reads';
import { useRead } from '../api/use-read';
import { SEARCH } from '../words/states';
import { Await } from './states';
import { Id, Text } from './values';

interface MeantProps {
  typed: string;
  /** It is given '' if nothing was typed. */
  children: (meant: string) => ReactNode;
}

/** Draws its children with a typed name as the market spells it. */
export function WithMeant({
  typed,
  read,
  children,
}: MeantProps & { read: (typed: string) => Read<string> }): ReactNode {
  const isBlank = typed.trim() === '';
  const meant = useRead(isBlank ? undefined : read(typed));
  return isBlank ? children('') : <Await of={meant}>{children}</Await>;
}

/** The same for an account. If there is none, it says so, and offers the `link` to each that is like it. */
export function WithAccount({ typed, link, children }: MeantProps & { link: (account: string) => string }): ReactNode {
  const isBlank = typed.trim() === '';
  const meant = useRead(isBlank ? undefined : accountMeant(typed));
  if (isBlank) return children('');
  return (
    <Await of={meant}>
      {({ account, similar }) =>
        account !== undefined ? (
          children(account)
        ) : (
          <div className="notice warn" role="alert">
            <strong>
              <Text of={SEARCH.noAccount} values={{ account: typed.trim() }} />
            </strong>
            {similar.length > 0 && (
              <span className="facts">
                <Text of={SEARCH.similar} />
                {similar.map((each) => (
                  <a key={each} href={link(each)} className="within">
                    <Id of={each} />
                  </a>
                ))}
              </span>
            )}
          </div>
        )
      }
    </Await>
  );
}

import type { ReactNode } from 'react';
import { isDecimal } from '../format';
import { Amount, Id, Text, When } from '../parts/values';
import { COMMON } from '../words/common';
import { fieldName } from '../words/fields';
import { keywordIn } from '../words/keywords';

/** Fields whose values people choose. They are shown as given, even if they look like a number or a keyword. */
const VERBATIM = new Set(
  `account toAccount buyer seller broker client symbol future series product asset order orders buyOrder sellOrder trade
   firstTrade voids reference receipt warehouse address grade prefix name by approvedBy decidedBy together id key hash digest riskStatement
   reason complaint answer message rule defaulter toBroker portfolio winner iban nationalId pledge issuer scenario futuresOf venueTrade`.split(
    /\s+/,
  ),
);
const TIME_OF_DAY = /^\d\d:\d\d(:\d\d)?$/;
const DATE = /^\d{4}\/\d\d\/\d\d/;

/** One value of a command or an event. Among `fees`, `broker` is an amount and not an id. */
export function Fact({ name, of, amounts }: { name: string; of: unknown; amounts?: boolean }): ReactNode {
  if (typeof of === 'boolean') return <Text of={of ? COMMON.yes : COMMON.no} />;
  if (Array.isArray(of)) {
    return (
      <span className="facts">
        {of.map((item: unknown, index) => (
          <span key={index}>
            <Fact name={name} of={item} />
          </span>
        ))}
      </span>
    );
  }
  if (of instanceof Object) return <Facts of={of} amounts={amounts || name === 'fees' || name === 'feeEach'} />;
  const text = String(of);
  if (VERBATIM.has(name) && !amounts) return <Id of={text} />;
  if (isDecimal(text)) return <Amount of={text} />;
  if (DATE.test(text) || TIME_OF_DAY.test(text)) return <When of={text} part="full" />;
  return <Text of={keywordIn(name, text)} />;
}

export const Facts = ({ of, amounts }: { of: object; amounts?: boolean }): ReactNode => (
  <span className="facts">
    {Object.entries(of).map(([name, value]: [string, unknown]) => (
      <span key={name}>
        <bdi className="note">
          <Text of={fieldName(name)} />
        </bdi>{' '}
        <Fact name={name} of={value} amounts={amounts} />
      </span>
    ))}
  </span>
);

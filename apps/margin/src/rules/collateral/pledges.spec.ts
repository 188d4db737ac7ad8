import { Margin, ofType } from '@payapay/testing/margin';

/** The answer to a pledge of 1,000 on Sunday 1402/01/20, whose day end is still ahead. */
function pledged(expires: string) {
  const margin = new Margin().list('F1');
  margin.when({ type: 'DefineCollateral', kind: 'bond', haircut: '0.1' });
  const answer = margin.when({
    type: 'PledgeCollateral',
    pledge: 'p',
    broker: 'K1',
    kind: 'bond',
    amount: 1_000n,
    expires,
  });
  return { margin, answer };
}

const warnings = (events) => ofType(events, 'PledgeExpiring').length;

it.each([
  ['1402/01/30', 'Sunday', [1, 0, 0, 0]],
  ['1402/01/31', 'Monday', [0, 1, 0, 0]],
  // Ten days before is a Friday, which has no day end.
  ['1402/02/04', 'Wednesday', [0, 0, 0, 1]],
  ['1402/02/05', 'a later day', [0, 0, 0, 0]],
])(
  'S2: a pledge that expires on %s is warned of once, at the last day end that gives ten days: %s',
  (expires, _day, expected) => {
    const { margin, answer } = pledged(expires);
    expect(warnings(answer)).toBe(0);
    expect(expected.map(() => warnings(margin.endDay()))).toEqual(expected);
  },
);

it('S2: a pledge with less than ten days left is warned of at once, and not again', () => {
  const { margin, answer } = pledged('1402/01/29');
  expect(answer.slice(1)).toEqual([
    { type: 'PledgeExpiring', pledge: 'p', broker: 'K1', expires: '1402/01/29' },
    {
      type: 'AlertRaised',
      kind: 'pledgeExpiring',
      asset: '',
      broker: 'K1',
      message: 'The pledge p of K1, which counts for 900, expires on 1402/01/29',
    },
  ]);
  expect(warnings(margin.endDay())).toBe(0);
});

import { ServedMarket } from '@payapay/testing/api';
import { SUNDAY, workedDay } from './worked-day';

const STATEMENT = '/v1/accounts/A/statement';

let market: ServedMarket;
beforeAll(async () => {
  market = await ServedMarket.start({ scenario: [...workedDay(), { at: `${SUNDAY} 18:00`, type: 'AdvanceClock' }] });
});
afterAll(() => market.stop());

it('serves a statement as a Persian page unless asked otherwise', async () => {
  const page = await market.get(STATEMENT, 'K1');
  expect(page.headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(page.text).toContain(`content="default-src 'none'; style-src 'sha256-`);
  expect(page.text).toMatch(/dir="rtl"[^]*۳٬۱۲۵/);

  const sheet = await market.get(`${STATEMENT}?from=۱۴۰۲/۱/۲۰&to=1402-01-20&lang=en&format=csv`, 'auditor');
  expect(sheet.headers.get('content-disposition')).toContain(
    'attachment; filename="statement-A-14020120-14020120.csv"',
  );
  expect(sheet.text).toContain('\r\nClosing balance,3125,');
});

it("answers for another broker's statement as for none", async () => {
  const [others, none] = await Promise.all([market.get(STATEMENT, 'K2'), market.get('/v1/accounts/Z/statement', 'K2')]);
  expect([others.status, others.text.replaceAll(/\bA\b/g, 'Z')]).toEqual([404, none.text]);
});

it.each(['lang=de', 'format=pdf', 'to=1403/07/31', 'from=1402/01/21&to=1402/01/20'])(
  'refuses %s, by name',
  async (query) => {
    const { status, body } = await market.get(`${STATEMENT}?${query}`);
    expect([status, body.detail]).toEqual([400, expect.stringMatching(`^${query.split('=')[0]} `)]);
  },
);

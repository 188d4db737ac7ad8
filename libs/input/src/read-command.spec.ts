import { toJson } from '@payapay/messages';
import { Malformed } from '@payapay/schema';
import { randomMarket } from '@payapay/testing/market';
import fc from 'fast-check';
import { parseJson, readCommand } from '.';

const session = { days: ['sat'], open: '10:00', close: '15:00' };
const product = (terms) => ({
  ...{ type: 'DefineProduct', product: 'P', rulebook: 'ime-futures', asset: 'X', size: 1, tick: 1 },
  ...{ sessions: [session], margin: { method: 'fixed', amount: 5 }, ...terms },
});
const deposit = (fields) => ({ type: 'Deposit', account: 'A', amount: 5, ...fields });
const listing = { type: 'ListContract', symbol: 'S', product: 'P', firstDay: '1403/1/5', lastDay: '1403/2/5' };
const action = { type: 'AnnounceCorporateAction', asset: 'X', exDate: '1403/02/05' };
const amountIn = (json: string) => readCommand(parseJson(`{"type":"Deposit","account":"A","amount":${json}}`)).command;

describe('a malformed command names its field and the cause', () => {
  it.each([
    [[], 'the command must be a JSON object, not a list'],
    [{}, 'type is missing'],
    [{ type: 'place_order' }, 'did you mean PlaceOrder?'],
    [{ type: 'constructor' }, "type must be a command's name"],
    [deposit({ refrence: 'R' }), 'refrence is not a known field'],
    [product({ fees: { trade: { brokr: '0.1' } } }), 'fees.trade.brokr is not a known field'],
    [product({ sessions: [{ ...session, opne: '9:00' }] }), 'sessions[0].opne is not a known field'],
    [deposit({ amount: undefined }), 'amount is missing'],
    [deposit({ amount: -5 }), 'amount must be 0 or more'],
    [deposit({ amount: 1.5 }), 'amount must be a whole number'],
    [deposit({ amount: 2 ** 53 + 2 }), 'amount is above 2^53'],
    [deposit({ amount: '9'.repeat(41) }), 'amount must have at most 40 digits'],
    [deposit({ account: 123 }), 'account must be text in quotes'],
    [deposit({ account: '\u200c ' }), 'account must not be blank'],
    [deposit({ account: 'A\nB' }), 'account must hold no control'],
    [deposit({ account: 'A'.repeat(65) }), 'account must have at most 64 characters'],
    [deposit({ at: '1404/12/30 10:00' }), 'at must be a date that exists'],
    [deposit({ at: '1903/01/01 10:00' }), 'at must lie in the Jalali years 1300 to 1499'],
    ...['size', 'assetUnits', 'tick', 'maxOrder'].map((key) => [product({ [key]: 0 }), `${key} must be at least 1`]),
    [product({ margin: { method: 'value', rate: '0.1', bracket: 0 } }), 'margin.bracket must be at least 1'],
    [product({ margin: { method: 'value', rate: '0.1' } }), 'margin.bracket is missing'],
    [product({ band: 0.05 }), 'band must be a decimal in quotes'],
    [product({ band: '11' }), 'band must be at most 10'],
    [product({ band: `0.${'1'.repeat(1000)}` }), 'band must have at most 20 decimal places'],
    [product({ delivery: { settleDay: 61 } }), 'delivery.settleDay must be from 0 to 60'],
    [product({ option: { strikesEachSide: 1e9 } }), 'option.strikesEachSide must be from 0 to 50'],
    [product({ sessions: [{ ...session, close: '22:00' }] }), 'sessions[0].close must be before 22:00'],
    [product({ sessions: [{ ...session, preOpen: '10:30' }] }), 'sessions[0].open must not be before preOpen'],
    [product({ sessions: [session, session] }), 'sessions[1].days names sat again'],
    [product({ callDeadline: 'close+600' }), "callDeadline must fall on the session's date"],
    [{ ...listing, strike: 0 }, 'strike must be at least 1'],
    [{ ...listing, basePrice: 0 }, 'basePrice must be at least 1'],
    [{ ...action, dividend: 0 }, 'dividend must be at least 1'],
    [{ ...action, closePrice: 5, theoreticalPrice: '0.0' }, 'theoreticalPrice must be above 0'],
    [{ ...action, closePrice: 5 }, 'theoreticalPrice is missing'],
  ])('%# says what is wrong', (command, message: string) => {
    expect(() => readCommand(command)).toThrow(Malformed);
    expect(() => readCommand(command)).toThrow(message);
  });
});

it('reads Persian digits and short dates, and keeps ids as typed', () => {
  const { command } = readCommand({ ...listing, symbol: 'ضملي۷', basePrice: '۴۵٠', firstDay: '۱۴۰۳-۱-۵' });
  expect(command).toEqual({
    ...listing,
    symbol: 'ضملي۷',
    basePrice: 450n,
    firstDay: '1403/01/05',
    lastDay: '1403/02/05',
  });
});

it("ignores another margin method's parts", () => {
  const { command } = readCommand(product({ margin: { method: 'fixed', amount: 0, rate: '0.1', lagDays: 2 } }));
  expect(command).toHaveProperty('margin', { method: 'fixed', amount: 0n });
});

describe('JSON numbers', () => {
  it.each([
    ['9007199254740993', 9_007_199_254_740_993n],
    ['1000.0', 1000n],
    ['1.5e3', 1500n],
  ])('reads %s exactly', (json, amount) => expect(amountIn(json)).toHaveProperty('amount', amount));

  it.each(['1.79144E+16', '9007199254740993.0', '1.0000000000000000001', '1e-400', '1e400', '5,"amount":6'])(
    'refuses %s, which a double or a map would change',
    (json) => expect(() => amountIn(json)).toThrow(Malformed),
  );

  it('refuses nesting that would overflow the stack', () => {
    expect(() => amountIn('['.repeat(100_000) + ']'.repeat(100_000))).toThrow('nested more than 16 deep');
  });
});

describe('seeded fuzzing', () => {
  const commands = [1, 2, 3].flatMap((seed) => randomMarket(seed));
  const oneOfEachType = fc.constantFrom(...new Map(commands.map((each) => [each['type'], each])).values());

  /** Reads a line or finds it malformed. What it reads must be a fixed point, so that the log means the same. */
  function readsFaithfully(json: string) {
    let command;
    try {
      ({ command } = readCommand(parseJson(json)));
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      return;
    }
    expect(readCommand(parseJson(toJson(command))).command).toEqual(command);
    for (const [key, given] of Object.entries(JSON.parse(json))) {
      if (key !== 'at') expect(Object.keys(command)).toContain(key);
      if (Number.isSafeInteger(given)) expect(Number(command[key])).toBe(Math.abs(given as number));
    }
  }

  it('any value in any field is read faithfully or is malformed', () => {
    fc.assert(
      fc.property(oneOfEachType, fc.nat(), fc.jsonValue({ maxDepth: 2 }), (command, pick, value) => {
        const keys = [...Object.keys(command), '__proto__', 'reason'];
        readsFaithfully(JSON.stringify({ ...command, [keys[pick % keys.length]]: value }));
      }),
      { seed: 6, numRuns: 2000 },
    );
  });

  it('so is a line with characters lost or added', () => {
    const typo = fc.string({ unit: fc.constantFrom(...'{}[]",:\\0۵9.-e \u0000\ud800'), maxLength: 2 });
    fc.assert(
      fc.property(oneOfEachType, fc.nat(), fc.nat(2), typo, (command, place, lost, added) => {
        const json = JSON.stringify(command);
        const at = place % json.length;
        readsFaithfully(json.slice(0, at) + added + json.slice(at + lost));
      }),
      { seed: 6, numRuns: 2000 },
    );
  });
});

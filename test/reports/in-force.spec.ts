import { dayEndsOf, explain, explanationText, slipsOf } from '@payapay/audit';
import { sumOf } from '@payapay/kernel';
import { renderStatement } from '@payapay/statements';
import { randomMarket, withCorrections } from '@payapay/testing/market';
import { allItems, correction, MONDAY, reported, SUNDAY, workedDay } from './worked-day';

const price = (value: number, at = '18:00') =>
  correction(`${SUNDAY} ${at}`, 'CorrectSettlementPrice', { symbol: 'F1', price: value });

async function after(...commands: object[]) {
  const { market, reports } = await reported([...workedDay(), ...commands]);
  const day = reports.answer('accountDays', { account: 'A', to: SUNDAY }).items[0];
  const statement = reports.answer('statement', { account: 'A', to: SUNDAY });
  await reports.close();
  const explained = (figure: string, subject: object = { account: 'A' }) =>
    explain(market.log, { figure, date: SUNDAY, ...subject });
  return { day, statement, explained };
}

// A is long 5 of size 10. At 960 it has 3,125 against a requirement of 5,000, and is called for 1,875.
/** Whether a day's movements lead to its balance from that of the line `before`, if that is the same account's. */
function rollsForward(day, before): boolean {
  const { opening, variation, correction } = day.rollForward;
  const gained = [opening, day.deposits, variation, correction, day.premium, day.delivery, day.covered];
  const balance = sumOf(gained, BigInt) - BigInt(day.withdrawals) - BigInt(day.fees);
  return `${balance}` === day.balance && opening === (before?.account === day.account ? before.balance : '0');
}

describe('a day end that is corrected', () => {
  it('shows the call in force, and marks the one that it replaced', async () => {
    const { day, statement, explained } = await after(price(950));
    expect(day).toMatchObject({ balance: '2625', call: '2375', replaced: [{ balance: '3125', call: '1875' }] });
    const { rollForward, ...inForce } = day;
    expect(rollForward).toEqual({ opening: '0', variation: '-2000', correction: '-500' });
    expect(statement.standing).toMatchObject(inForce);
    expect(renderStatement(statement, 'en', 'csv').body).toMatch(
      /,2375,0[^]*Replaced figures, which no longer hold[^]*,1875/,
    );
    const call = await explained('call');
    expect([call.tree.value, call.replaced.value, slipsOf(call)]).toEqual(['2375', '1875', []]);
    expect(explanationText(call)).toMatch(/as corrected: 2,375[^]*no longer holds[^]*Margin call: 1,875/);
    expect(await explained('price', { symbol: 'F1' })).toMatchObject({
      tree: { value: '950' },
      replaced: { value: '960' },
    });
    expect(await explained('required')).not.toHaveProperty('replaced');
  });

  it('keeps each earlier figure when a second correction lifts the call', async () => {
    const { day, explained } = await after(price(950), price(990, '18:30'));
    expect(day).toMatchObject({ status: 'atRisk', call: '0', replaced: [{ call: '1875' }, { call: '2375' }] });
    expect(day).not.toHaveProperty('deadline');
    expect(await explained('call')).toMatchObject({
      tree: { key: 'call.lifted', value: '0' },
      replaced: { value: '1875' },
    });
  });

  it('shows the call that the reversal of an earlier deposit has raised', async () => {
    const { day, explained } = await after(
      { at: `${SUNDAY} 15:11`, type: 'Deposit', account: 'A', amount: 100, reference: 'R' },
      correction(`${SUNDAY} 18:00`, 'ReverseEntry', { reference: 'R' }),
    );
    expect(day).toMatchObject({ call: '1875', replaced: [{ call: '1775' }] });
    expect(await explained('call')).toMatchObject({ tree: { value: '1875' }, replaced: { value: '1775' } });
  });

  it('shows a deadline that was put off', async () => {
    const { day } = await after({
      at: `${SUNDAY} 18:00`,
      type: 'ExtendCallDeadline',
      account: 'A',
      deadline: `${MONDAY} 13:00`,
    });
    expect(day).toMatchObject({
      call: '1875',
      deadline: `${MONDAY} 13:00:00.000`,
      replaced: [{ deadline: `${MONDAY} 11:00:00.000` }],
    });
  });

  it('leaves a call that is simply paid as it was made', async () => {
    const { day } = await after({ at: `${SUNDAY} 18:00`, type: 'Deposit', account: 'A', amount: 1875 });
    expect([day.call, day.replaced]).toEqual(['1875', undefined]);
  });

  it('rolls days forward and explains their figures in force, in random markets with corrections', async () => {
    let replaced = 0;
    for (const seed of [1, 5]) {
      const { market, reports } = await reported(withCorrections(randomMarket(seed, { thin: true }), seed));
      const lines = allItems(reports, 'accounts', {}, 100).flatMap(({ account }) =>
        allItems(reports, 'accountDays', { account }, 100),
      );
      await reports.close();
      expect(lines.filter((line, index) => !rollsForward(line, lines[index + 1]))).toEqual([]);
      const asked = [];
      for await (const { date, inForce } of dayEndsOf(market.log, {
        watchesAccount: () => true,
        watchesSymbol: () => true,
      })) {
        for (const line of lines.filter((each) => each.date === date))
          for (const figure of ['call', 'minimum'])
            asked.push([line, figure, inForce({ figure, account: line.account, date })]);
      }
      for (const [line, figure, answer] of asked) {
        const [explained, where] = [answer(), `${seed} ${line.date} ${line.account} ${figure}`];
        expect([where, explained.tree.value, slipsOf(explained)]).toEqual([where, line[figure], []]);
        if (explained.replaced) replaced += 1;
      }
    }
    expect(replaced).toBeGreaterThan(2);
  });
});

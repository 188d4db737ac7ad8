import type { Entry } from '@payapay/messages';
import { Dice } from '../market/dice';
import { checkCommands, checkTopic } from './checks';
import { type Fault, LONG_MS, planOf } from './faults';
import { longestPause } from './stops';

describe("the drill's check of commands", () => {
  const acknowledged = ['a', 'b'].map((key, index) => ({ key, replies: [{ entry: index + 1 }] })) as never;
  const logOf = (keys: string) =>
    [...keys].map((key, index) => ({
      number: index + 1,
      events: [{ type: 'Deposit', idempotency: { key, index: 0 } }],
    })) as unknown as Entry[];

  it.each([
    ['ab', []],
    ['a', ['b[0] is lost: it was acknowledged at entry 2']],
    ['abb', ['b[0] is doubled: it is in entries 2 and 3']],
    ['abc', ['c[0] is in the log, and was never acknowledged']],
    ['ba', ['a[0] is in entry 2, but was acknowledged at 1', 'b[0] is in entry 1, but was acknowledged at 2']],
  ])('finds in the log %s: %j', (keys, findings) => {
    expect(checkCommands(logOf(keys), acknowledged)).toEqual(findings);
  });
});

describe("the drill's check of a topic", () => {
  const topicOf = (seqs: number[]) => seqs.map((seq) => JSON.stringify({ seq }));

  it.each([
    [[1, 2, 1, 2, 3], []],
    [[1, 3], ['t has a gap: message 3 follows 1']],
    [[2, 3], ['t has a gap: message 2 follows 0']],
    [[1, 2], ['t ends at message 2, and not at 3']],
  ])('finds in %j: %j', (seqs, findings) => {
    expect(checkTopic('t', topicOf(seqs), 3)).toEqual(findings);
  });

  it('finds a repeat that has changed', () => {
    expect(checkTopic('t', ['{"seq":1}', '{"seq":1,"more":true}'], 1)).toEqual(['t has two different messages 1']);
  });
});

it('five passes of a plan give each fault five turns, one of them long, and a seed always gives the same', () => {
  const faults = [...'abcdefgh'].map((target) => ({ action: 'freeze', target }) as Fault);
  const plan = planOf(faults, 40, new Dice(1));
  for (const fault of faults) {
    const turns = plan.filter((strike) => strike.fault === fault);
    expect([turns.length, turns.filter(({ lastsMs }) => lastsMs === LONG_MS).length]).toEqual([5, 1]);
  }
  expect(planOf(faults, 40, new Dice(1))).toEqual(plan);
  expect(planOf(faults, 40, new Dice(2))).not.toEqual(plan);
});

it('a pause is counted within its period only', () => {
  expect(longestPause([0, 110, 120, 150, 900], 100, 160)).toBe(30);
  expect(longestPause([0, 900], 100, 160)).toBe(60);
});

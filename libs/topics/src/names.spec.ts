import { topicName } from './names';

const nameOf = (broker: string) => topicName('payapay', { kind: 'settlement', broker });

it('keeps a plain id, and escapes what Kafka would refuse or confuse', () => {
  expect(['K1', 'a.b', 'a_b', 'آ'].map(nameOf)).toEqual(
    ['K1', 'a_002eb', 'a_005fb', '_0622'].map((suffix) => `payapay.settlement.${suffix}`),
  );
});

it('gives long ids names that are legal and apart', () => {
  const names = ['1', '2'].map((end) => nameOf('ک'.repeat(63) + end));
  expect(names[0]).not.toBe(names[1]);
  for (const name of names) expect(name).toMatch(/^[\w.-]{1,249}$/);
});

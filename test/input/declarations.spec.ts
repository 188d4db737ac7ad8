import { schemas as specs } from '@asyncapi/specs';
import { AMOUNT_FIELDS, COMMAND_TYPES, DECLARATIONS, mayWrite, pathsInCommands, typesSentTo } from '@payapay/messages';
import { object, pathsTo } from '@payapay/schema';
import { StoredMarket } from '@payapay/testing/release';
import { asyncApiDocument, TOPIC_KINDS, topicSchema } from '@payapay/topics';
import Ajv from 'ajv';

const keysIn = (paths) => (paths?.fields ?? []).flatMap(([key, within]) => (within.fields ? keysIn(within) : [key]));

it('no two commands have one rank', () => {
  expect(new Set(COMMAND_TYPES.map((type) => DECLARATIONS[type].rank)).size).toBe(COMMAND_TYPES.length);
});

it('every label is English and then Persian', () => {
  const isOdd = ([en, fa]) => !/^[A-Z][ -~’]+$/.test(en) || !/^[\p{Script=Arabic}\p{M} \u200c]+$/u.test(fa);
  expect(
    Object.values(DECLARATIONS)
      .map(({ label }) => label)
      .filter(isOdd),
  ).toEqual([]);
});

it('every amount that may not be 0 has a Persian name for its refusal', () => {
  const names = [...pathsInCommands(({ refusesZero }) => refusesZero || undefined).values()].flatMap(keysIn);
  expect([...new Set(names)].sort()).toEqual(Object.keys(AMOUNT_FIELDS).sort());
});

it('a command that waits above a threshold names money', () => {
  const money = pathsInCommands(({ isMoney }) => isMoney);
  const waiting = COMMAND_TYPES.filter((type) => DECLARATIONS[type].secondKey === 'aboveThreshold');
  expect(waiting).toContain('Withdraw');
  expect(waiting.filter((type) => !money.get(type))).toEqual([]);
});

it('every event in the stored markets was written by a service that its declaration names', () => {
  const entries = StoredMarket.all().flatMap((market) =>
    market.export
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).entry),
  );
  const written = entries.flatMap(({ writer, events }) => events.map(({ type }) => [writer, type]));
  expect(written.length).toBeGreaterThan(500);
  expect(written.filter(([writer, type]) => !mayWrite(writer, type))).toEqual([]);
  expect([mayWrite('gateway', 'Deposited'), mayWrite('margin', 'Deposit'), mayWrite('gateway', 'toString')]).toEqual([
    false,
    false,
    false,
  ]);
});

it('nothing that goes to the public or to every broker names an account, a client or a broker, but a defaulter', () => {
  const isPrivate = ({ id }) => (['account', 'client', 'broker'].includes(id?.kind) ? true : undefined);
  const naming = (types) => types.filter((type) => pathsTo(object(DECLARATIONS[type].fields), isPrivate));
  expect(naming([...typesSentTo('market-data'), ...typesSentTo('everyBroker')])).toEqual([
    'DefaultDeclared',
    'DefaultClosed',
  ]);
  expect(['DefaultDeclared', 'DefaultClosed'].map((type) => Object.keys(DECLARATIONS[type].fields))).toEqual([
    ['broker'],
    ['broker', 'loss'],
  ]);
  expect(naming(typesSentTo('trades'))).toContain('Traded');
});

describe('the AsyncAPI document', () => {
  const document = JSON.parse(JSON.stringify(asyncApiDocument()));

  it('fits the specification', () => {
    const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false, meta: false });
    const fits = ajv.compile(specs['3.0.0']);
    expect([fits(document), fits.errors]).toEqual([true, null]);
    expect(fits({ ...document, operations: { orders: { action: 'shout' } } })).toBe(false);
  });

  it.each(TOPIC_KINDS)("has each message of %s, as the topic's own schema has it", (kind) => {
    const { oneOf, definitions } = JSON.parse(
      JSON.stringify(topicSchema(kind)).replaceAll('#/definitions/', '#/components/schemas/'),
    );
    const messages = Object.values(document.channels[kind].messages);
    expect(messages.map(({ name, description, payload }) => ({ title: name, description, ...payload }))).toEqual(oneOf);
    expect(document.components.schemas).toMatchObject(definitions);
  });
});

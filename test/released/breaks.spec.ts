import {
  apiBreaks,
  apiOf,
  columnBreaks,
  commandLineBreaks,
  commandLineOf,
  surfaceOf,
  topicBreaks,
  topicsOf,
  withoutAdditions,
} from '@payapay/testing/release';
import { Argument, Command, Option } from 'commander';

const FIRST = '1.0.0';
const released = surfaceOf(FIRST);

/** A change to a fresh copy, then the breaks that must be named, if any. */
type Case = [title: string, change: (copy) => unknown, ...breaks: string[]];

function check(cases: Case[], fresh: () => unknown, breaksIn: (changed) => string[]): void {
  it.each(cases.map(([title, change, ...breaks]) => ({ title, change, breaks })))('$title', ({ change, breaks }) => {
    const copy = fresh();
    change(copy);
    expect(breaksIn(copy)).toEqual(breaks);
  });
}

describe('the API', () => {
  const BODY = 'POST /v1/margin/what-if: body application/json';
  const [ACCOUNTS, STATEMENT] = ['GET /v1/accounts', 'GET /v1/accounts/{account}/statement'];
  const commands = (what: string) =>
    ['', '[]'].map((each) => `POST /v1/commands: body application/json${each} ${what}`);
  const replies = (what: string) => [
    ...['', '[]'].map((each) => `POST /v1/commands: 200 application/json${each}${what}`),
    `POST /v1/scenario: 200 application/json[]${what}`,
  ];
  const limit = ({ routes }) => routes[ACCOUNTS].request['query limit'];

  check(
    [
      ['a new route passes', ({ routes }) => (routes['GET /v1/new'] = routes[ACCOUNTS])],
      ['a new optional field passes', ({ schemas }) => (schemas.Deposit.properties.note = { type: 'string' })],
      ['a new choice passes', ({ schemas }) => schemas.PlaceOrder.properties.validity.enum.push('week')],
      ['a field that becomes optional passes', ({ schemas }) => schemas.Deposit.required.pop()],
      ['a higher limit passes', (api) => (limit(api).schema.maximum = 2000)],
      ['a field that every reply gains passes', ({ schemas }) => schemas.Reply.required.push('entry')],
      ['a removed route', ({ routes }) => delete routes[ACCOUNTS], `${ACCOUNTS} is gone`],
      [
        'a barred role',
        ({ routes }) => (routes[ACCOUNTS].roles = ['operator', 'auditor']),
        `${ACCOUNTS} is no longer open to broker`,
      ],
      [
        'a route that needs a key',
        ({ routes }) => (routes['GET /health'].roles = ['operator']),
        'GET /health is no longer open to anyone',
      ],
      [
        'a removed parameter',
        ({ routes }) => delete routes[STATEMENT].request['query lang'],
        `${STATEMENT}: query lang is gone`,
      ],
      ['a required parameter', (api) => (limit(api).required = true), `${ACCOUNTS}: query limit is now required`],
      [
        'a lower limit',
        (api) => (limit(api).schema.maximum = 500),
        `${ACCOUNTS}: query limit has maximum 500, and had 1000`,
      ],
      ['a higher floor', (api) => (limit(api).schema.minimum = 5), `${ACCOUNTS}: query limit has minimum 5, and had 1`],
      ['a removed status', ({ routes }) => delete routes[ACCOUNTS].response[200], `${ACCOUNTS}: 200 is gone`],
      [
        'a renamed command',
        ({ schemas }) => (schemas.Deposit.properties.type.enum = ['PayIn']),
        ...commands('Deposit is gone'),
      ],
      [
        'a removed field',
        ({ schemas }) => delete schemas.Deposit.properties.reference,
        ...commands('Deposit.reference is gone'),
      ],
      [
        'a required field',
        ({ schemas }) => schemas.Deposit.required.push('reference'),
        ...commands('Deposit.reference is now required'),
      ],
      [
        'a lost choice',
        ({ schemas }) => schemas.PlaceOrder.properties.side.enum.pop(),
        ...commands('PlaceOrder.side has lost "sell"'),
      ],
      [
        'a narrowed type',
        ({ schemas }) => schemas.WhatIf.properties.deposit.oneOf.shift(),
        `${BODY}.deposit is no longer of type integer`,
      ],
      [
        'a new pattern',
        ({ schemas }) => (schemas.WhatIf.properties.broker.pattern = '^K'),
        `${BODY}.broker has pattern "^K", and had none`,
      ],
      [
        'text that becomes a choice',
        ({ schemas }) => (schemas.WhatIf.properties.broker.enum = ['K']),
        `${BODY}.broker is now only "K"`,
      ],
      [
        'a field that a reply loses',
        ({ schemas }) => delete schemas.Reply.properties.fills,
        ...replies('.fills is gone'),
      ],
      [
        'a field that a reply may lack',
        ({ schemas }) => (schemas.Reply.required = []),
        ...replies('.accepted may now be absent'),
      ],
    ],
    () => surfaceOf(FIRST).api,
    (api) => apiBreaks(released.api, api),
  );

  it('refuses a keyword that it would not compare', () => {
    const document = { paths: {}, components: { schemas: { Lots: { type: 'integer', multipleOf: 10 } } } };
    expect(() => apiOf(document)).toThrow('Schemas with multipleOf cannot be compared yet');
  });
});

describe('the topics', () => {
  const fill = ({ executions }) =>
    executions.messages.oneOf.find(({ properties }) => properties.type.enum[0] === 'Fill');
  const requiring = (topics, change: (required: string[]) => string[]) =>
    (fill(topics).required = change(fill(topics).required));

  check(
    [
      ['a new topic passes', (topics) => (topics.loans = topics.trades)],
      [
        'a new type of message passes',
        ({ trades }) => trades.messages.oneOf.push({ properties: { type: { enum: ['New'] } } }),
      ],
      ['a new optional field passes', (topics) => (fill(topics).properties.venue = { type: 'string' })],
      ['a removed topic', (topics) => delete topics.trades, 'trades is gone'],
      ['a renamed message', (topics) => (fill(topics).properties.type.enum = ['Filled']), 'executions: Fill is gone'],
      ['a removed field', (topics) => delete fill(topics).properties.price, 'executions: Fill.price is gone'],
      [
        'a required field',
        (topics) => requiring(topics, (was) => [...was, 'venue']),
        'executions: Fill.venue is now required',
      ],
      [
        'an optional field',
        (topics) => requiring(topics, (was) => was.filter((name) => name !== 'price')),
        'executions: Fill.price may now be absent',
      ],
      [
        'an amount that becomes a number',
        (topics) => (fill(topics).properties.price = { type: 'integer' }),
        'executions: Fill.price is no longer of type string',
        'executions: Fill.price may now be of type integer',
      ],
      [
        'an amount that becomes any text',
        (topics) => (fill(topics).properties.price = { type: 'string' }),
        'executions: Fill.price has pattern none, and had "^(0|-?[1-9][0-9]*)$"',
      ],
    ],
    () => surfaceOf(FIRST).topics,
    (topics) => topicBreaks(released.topics, topics),
  );

  it('passes over descriptions, and looks behind references', () => {
    const topic = (description: string, type: string) =>
      topicsOf({
        news: {
          properties: { day: { description, allOf: [{ $ref: '#/definitions/Day' }] } },
          definitions: { Day: { type } },
        },
      });
    expect(topicBreaks(topic('Old', 'string'), topic('New', 'string'))).toEqual([]);
    expect(topicBreaks(topic('Old', 'string'), topic('Old', 'integer'))).toContain(
      'news:.day is no longer of type string',
    );
  });
});

describe('the tables', () => {
  check(
    [
      ['a new table passes', (columns) => (columns['loans.csv'] = ['date'])],
      ['a new last column passes', (columns) => columns['assets.csv'].push('blocked')],
      [
        'a removed table',
        (columns) => delete columns['broker-reports/BROKER/notices.csv'],
        'broker-reports/BROKER/notices.csv is gone',
      ],
      ['a renamed column', (columns) => (columns['assets.csv'][3] = 'amount'), 'assets.csv: column units is gone'],
      [
        'an inserted column',
        (columns) => columns['assets.csv'].splice(3, 0, 'blocked'),
        'assets.csv: column units has moved',
      ],
    ],
    () => surfaceOf(FIRST).columns,
    (columns) => columnBreaks(released.columns, columns),
  );

  it('leaves out of a stored market only what has been added', () => {
    const recorded = { 'a.csv': [['x'], ['1']], 'gone.csv': [['x']] };
    const today = {
      'a.csv': [
        ['x', 'y'],
        ['2', '3'],
        ['4', '5'],
      ],
      'new.csv': [['z']],
    };
    expect(withoutAdditions(today, recorded)).toStrictEqual({ 'a.csv': [['x'], ['2'], ['4']], 'gone.csv': undefined });
  });
});

describe('the command line', () => {
  const fresh = () =>
    new Command('tool')
      .command('load')
      .addArgument(new Argument('<kind>').choices(['orders', 'prices']))
      .addOption(new Option('-m, --market <name>').default('main').env('MARKET'))
      .option('--json');
  const market = (load: Command) => load.options[0];

  check(
    [
      ['a new command passes', (load) => load.parent.command('save').requiredOption('--to <file>')],
      ['a new optional flag and argument pass', (load) => load.option('--quiet').argument('[file]')],
      ['a new name passes if the old one stays', (load) => load.name('read').alias('load')],
      ['a renamed command', (load) => load.name('read'), 'tool load is gone'],
      ['a removed flag', (load) => load.options.pop(), 'tool load: --json is gone'],
      ['a removed short flag', (load) => delete market(load).short, 'tool load: -m is gone'],
      ['a required flag', (load) => load.requiredOption('--by <key>'), 'tool load: --by is now required'],
      ['a required argument', (load) => load.argument('<file>'), 'tool load: argument 2 is now required'],
      [
        'a lost choice',
        (load) => load.registeredArguments[0].choices(['orders']),
        'tool load: argument 1 has lost prices',
      ],
      [
        'a flag that takes a value',
        (load) => (load.options[1] = new Option('--json <file>')),
        'tool load: --json takes a value, and took nothing',
      ],
      ...(
        [
          ['new choices', (option) => option.choices(['main']), 'now takes only main'],
          ['another default', (option) => option.default('other'), 'no longer defaults to "main"'],
          ['another variable', (option) => option.env('NAME'), 'no longer reads MARKET'],
        ] as const
      ).map(([title, change, what]): Case => [
        title,
        (load) => change(market(load)),
        `tool load: --market ${what}`,
        `tool load: -m ${what}`,
      ]),
    ],
    fresh,
    (load) => commandLineBreaks(commandLineOf(fresh().parent), commandLineOf(load.parent)),
  );
});

import { type AnswerAt, BadAnswer, type Client } from '@payapay/client';
import type { Account, Approval, Contract } from '../api/answers';
import type { Read } from '../api/reads';
import { LARGEST_PAGE } from '../api/whole';
import type { Command } from './stored-requests';

/** How the things that a command names stand at this moment. Whatever does not exist, or may not be seen, is absent. */
export interface Standing {
  order?: AnswerAt<'/v1/orders/{order}'>;
  contract?: AnswerAt<'/v1/contracts/{symbol}'>;
  account?: Account;
  assetPrice?: string;
  /** The contract of each quote, in the order given. */
  quoted?: (Contract | undefined)[];
  /** The command that a decision names. If it covers several, one of them, and the first page of `all`. */
  request?: Approval & { all: Command[]; standing?: Standing };
  /** The values that the command would replace, under its own field names. */
  present?: object;
}

/** The fields that say what a command is about. */
const SUBJECTS = [
  'order',
  'symbol',
  'account',
  'asset',
  'product',
  'broker',
  'recipient',
  'warehouse',
  'approval',
  'kind',
] as const;
export type Subjects = Partial<Record<(typeof SUBJECTS)[number], string>> & { quoted?: (string | undefined)[] };

export function subjectsOf(fields: Record<string, unknown>): Subjects {
  const named = SUBJECTS.flatMap((name) => {
    const value = fields[name];
    return typeof value === 'string' || typeof value === 'number' ? [[name, `${value}`] as const] : [];
  });
  const quotes = fields.quotes as { symbol?: string }[] | undefined;
  return { ...Object.fromEntries(named), quoted: quotes?.map(({ symbol }) => symbol) };
}

/** Asks about an id, if there is one. A half-typed id, or one that the key may not see, finds nothing. */
async function about<Answer>(
  id: string | undefined,
  ask: (id: string) => Promise<Answer>,
): Promise<Answer | undefined> {
  try {
    return id === undefined ? undefined : await ask(id);
  } catch (error) {
    if (error instanceof BadAnswer && [400, 403, 404].includes(error.response.status)) return undefined;
    throw error;
  }
}

type Present = (
  client: Client,
  subjects: Subjects,
  standing: Standing,
) => Promise<object | undefined> | object | undefined;

const termsOf = (client: Client, { product }: Subjects): Promise<AnswerAt<'/v1/products/{product}'> | undefined> =>
  about(product, (id) => client.get('/v1/products/{product}', { path: { product: id } }));

/** Where the present settings are found, for each command that changes some. */
const PRESENT: Record<string, Present> = {
  AmendOrder: (_client, _subjects, { order }) => order,
  AmendContract: (_client, _subjects, { contract }) => contract,
  SetBand: (_client, _subjects, { contract }) => contract,
  ExtendCallDeadline: (_client, _subjects, { account }) => account?.unmetCall,
  SetAdditionalMargin: (client, { symbol }) =>
    about(symbol, async () => ({
      amount: (await client.get('/v1/margin/settings', { query: { symbol } })).additional,
    })),
  SetBrokerMargin: (client, { broker }) =>
    about(broker, async () => {
      const { addOn, announcedAddOn } = await client.get('/v1/margin/settings', { query: { broker } });
      return { share: addOn, announced: { share: announcedAddOn } };
    }),
  DefineCollateral: (client, { kind }) =>
    about(kind, async () =>
      (await client.get('/v1/margin/settings', {})).collateralKinds.find((each) => each.kind === kind),
    ),
  AmendProduct: termsOf,
  LowerLimits: termsOf,
  async ChangeHours(client, subjects) {
    const { sessions = [] } = (await termsOf(client, subjects)) ?? {};
    return sessions.length === 1 ? sessions[0] : undefined;
  },
  ConfigureMarket: (client) => client.get('/v1/settings'),
  ConfigureProtections: async (client) => ({
    // This one holds until it is turned off (H8).
    brokersOwnIds: true,
    ...(await client.get('/v1/settings')).protections,
  }),
  ConfigureGuarantee: async (client) => (await client.get('/v1/settings')).guarantee,
  LimitWithdrawals: async (client) => ({ amount: (await client.get('/v1/settings')).withdrawalLimit }),
  SetRecipientDetails: (client, { recipient, broker, warehouse }) =>
    about(recipient, async () => {
      const { items } = await client.get('/v1/recipients', { query: { broker, limit: 1000 } });
      return items.find(
        (each) => each.recipient === recipient && each.broker === broker && each.warehouse === warehouse,
      );
    }),
  ConfigureStress: (client) => client.get('/v1/risk/scenarios'),
  SetQuotas: (client, { broker }) =>
    about(broker, async (id) => (await client.get('/v1/settings', { query: { broker: id } })).quotas),
  SetAccountDetails: (client, { account }) =>
    about(account, (id) => client.get('/v1/accounts/{account}/details', { path: { account: id } })),
  DemandCollateral: (client, { broker }) =>
    about(broker, async (id) => ({
      amount: (await client.get('/v1/brokers/{broker}/collateral', { path: { broker: id } })).demanded,
    })),
};

async function requestOf(client: Client, number: number): Promise<Standing['request']> {
  const { items } = await client.get('/v1/approvals', { query: { coveredBy: number, limit: LARGEST_PAGE } });
  const [[first], all] = [items, items.map(({ command }): Command => command)];
  if (!first) return undefined;
  if (all.length === 1)
    return { ...first, all, standing: await standingOf(client, first.command.type, subjectsOf(first.command)) };
  // Only the list of what waits has the totals, and only under the last number of those that were sent together.
  const waiting = await client.get('/v1/approvals', { query: { limit: LARGEST_PAGE } });
  return { ...(waiting.items.find(({ approval }) => approval === number) ?? first), approval: number, all };
}

const contractOf = (client: Client, id?: string): Promise<Standing['contract']> =>
  about(id, (symbol) => client.get('/v1/contracts/{symbol}', { path: { symbol } }));

export async function standingOf(client: Client, type: string, subjects: Subjects): Promise<Standing> {
  const order = await about(type === 'PlaceOrder' ? undefined : subjects.order, (id) =>
    client.get('/v1/orders/{order}', { path: { order: id } }),
  );
  const [contract, quoted, account, prices, request] = await Promise.all([
    contractOf(client, order?.symbol ?? subjects.symbol),
    subjects.quoted && Promise.all(subjects.quoted.map((symbol) => contractOf(client, symbol))),
    about(subjects.account, (id) =>
      client.get('/v1/accounts/{account}', { path: { account: id }, query: { limit: 1 } }),
    ),
    about(subjects.asset, (asset) => client.get('/v1/asset-prices', { query: { asset } })),
    about(subjects.approval, (number) => requestOf(client, Number(number))),
  ]);
  const standing = { order, contract, quoted, account, assetPrice: prices?.items[0]?.price, request };
  return { ...standing, present: await PRESENT[type]?.(client, subjects, standing) };
}

/** Milliseconds. An order can trade while its form is open. */
const ORDER_POLLED_EVERY = 1000;

/** What a form reads while it is filled in, if it shows a subject or present settings. */
export function formRead(type: string, subjects: Subjects): Read<Standing> | undefined {
  const isOfOrder = type === 'AmendOrder' || type === 'CancelOrder';
  if (!isOfOrder && !(type in PRESENT) && subjects.approval === undefined) return undefined;
  return {
    // No route: it only tells one such read from another.
    path: `${type} ${JSON.stringify(subjects)}`,
    every: isOfOrder ? ORDER_POLLED_EVERY : undefined,
    send: (client) => standingOf(client, type, subjects),
  };
}

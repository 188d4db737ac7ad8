import { BadAnswer, type Client } from '@payapay/client';
import { meantAmong } from '../searching';
import type { WhatIf } from './answers';
import { computed, OFTEN, type Read } from './reads';

// Reads that are not one plain GET.

/** The account that was meant, as the log names it; or else some that are like it. */
export interface AccountMeant {
  account?: string;
  similar: string[];
}

async function accountCalled(client: Client, account: string): Promise<string | undefined> {
  try {
    return (await client.get('/v1/accounts/{account}', { path: { account }, query: { limit: 1 } })).account;
  } catch (error) {
    if (error instanceof BadAnswer && error.response.status === 404) return undefined;
    throw error;
  }
}

export const accountMeant = (typed: string): Read<AccountMeant> => ({
  path: `/v1/accounts/${encodeURIComponent(typed)}`,
  async send(client) {
    const found = async (whole: boolean): Promise<string[]> =>
      (await client.get('/v1/accounts', { query: { search: typed, whole, limit: 5 } })).items.map((of) => of.account);
    const exact = await accountCalled(client, typed.trim());
    if (exact !== undefined) return { account: exact, similar: [] };
    const [only, ...others] = await found(true);
    if (only === undefined) return { similar: await found(false) };
    return others.length > 0
      ? { similar: [only, ...others] }
      : { account: await accountCalled(client, only), similar: [] };
  },
});

/** A key's name as the log spells it. */
export const keyMeant = (typed: string): Read<string> => ({
  path: '/v1/keys',
  query: { typed },
  async send(client) {
    const names = (await client.get('/v1/keys', { query: { limit: 1000 } })).items.map(({ name }) => name);
    return meantAmong(names, typed);
  },
});

/** An asset's name as the market spells it. */
export const assetMeant = (typed: string): Read<string> => ({
  path: '/v1/contracts',
  query: { typed },
  async send(client) {
    const { items } = await client.get('/v1/contracts', { query: { search: typed } });
    return meantAmong(
      items.map(({ asset }) => asset),
      typed,
    );
  },
});

export function whatIfOf(question: object): Read<WhatIf> {
  const body = JSON.stringify(question);
  return computed({
    path: '/v1/margin/what-if',
    query: { body },
    every: OFTEN,
    send: (client) => client.post('/v1/margin/what-if', body),
  });
}

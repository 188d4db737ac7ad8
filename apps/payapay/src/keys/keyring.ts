import { hash, randomBytes } from 'node:crypto';
import type { KeyView } from '@payapay/api';
import { keysOf, type Sequencer } from '@payapay/apps/gateway';
import { UsageError } from '@payapay/cli';
import type { Schemas } from '@payapay/client';
import { readCommand } from '@payapay/input';
import { known, printable } from '@payapay/kernel';
import { type Caller, type Command, toJson } from '@payapay/messages';
import { Malformed } from '@payapay/schema';
import type { ApiClient } from '../remote/api-client';

/** A market's keys, whether it is stopped or running. */
export interface Keyring {
  send(command: Command): Promise<Schemas['Reply']>;
  list(): Promise<KeyView[]>;
}

/** Whoever can write to a stopped market's folder needs no key. */
const COMMAND_LINE: Caller = { name: 'command-line', role: 'operator' };

export const keyringAt = (sequencer: Sequencer): Keyring => ({
  send: async (command) => known((await sequencer.submit([{ command, caller: COMMAND_LINE }]))[0], 'the reply'),
  list: () => Promise.resolve(keysOf(sequencer.state, sequencer.now)),
});

export const keyringBehind = (client: ApiClient): Keyring => ({
  send: (command) => client.call(async (api) => (await api.post('/v1/commands', toJson(command))) as Schemas['Reply']),
  async list() {
    const keys: KeyView[] = [];
    let cursor: string | undefined;
    do {
      const page = await client.call((api) => api.get('/v1/keys', { query: { cursor } }));
      keys.push(...page.items);
      cursor = page.next;
    } while (cursor !== undefined);
    return keys;
  },
});

/** Gives whether the command has taken effect, and is not waiting for a second key. */
async function send(keyring: Keyring, fields: object): Promise<boolean> {
  try {
    const reply = await keyring.send(readCommand(fields).command);
    if (!reply.accepted) throw new UsageError(reply.message);
    for (const { message } of reply.warnings ?? []) console.error(printable(`Warning: ${message}`));
    if (reply.pending)
      console.error(`This takes effect only once another operator sends Approve for ${reply.approval}`);
    return !reply.pending;
  } catch (error) {
    throw error instanceof Malformed ? new UsageError(`--${error.message.replace(/^expiresAt/, 'expires-at')}`) : error;
  }
}

/** Makes a key of 256 random bits. Only its hash leaves this process. */
export async function issueKey(keyring: Keyring, holder: Caller): Promise<string> {
  const { name, role, broker, access, accounts, expiresAt } = holder;
  const key = `pay_${randomBytes(32).toString('base64url')}`;
  await send(keyring, { type: 'IssueKey', name, role, broker, hash: hash('sha256', key), access, accounts, expiresAt });
  return key;
}

export const revokeKey = (keyring: Keyring, name: string, keepIssued?: boolean): Promise<boolean> =>
  send(keyring, { type: 'RevokeKey', name, keepIssued });

const statusOf = ({ revoked, expired }: KeyView): string => (revoked ? 'revoked' : expired ? 'expired' : 'valid');

function limitsOf({ access, accounts, expiresAt }: KeyView): string[] {
  const limits = [access, expiresAt && `until ${expiresAt.slice(0, 16)}`, accounts && `only ${accounts.join(' ')}`];
  return limits.filter((limit) => limit !== undefined);
}

/** Ids come last, since a Persian one would turn round whatever followed it. */
export function describeKeys(keys: KeyView[]): string {
  const row = (role: string, status: string, issued: string, name: string): string =>
    `${role.padEnd(10)}${status.padEnd(9)}${issued.padEnd(18)}${name}`;
  const rows = keys.map((key) => {
    const { name, role, broker, issuedAt = '-' } = key;
    const holder = broker === undefined ? name : `${name} (${broker})`;
    return row(role, statusOf(key), issuedAt.slice(0, 16), [holder, ...limitsOf(key)].join(', '));
  });
  return [row('role', 'status', 'issued', 'name (broker)'), ...rows].join('\n');
}

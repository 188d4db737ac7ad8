import { BadAnswer, Client, type ParametersAt, type Schemas } from '@payapay/client';
import { currentKey, setKey } from './key';

/** A request that failed. The status is 0 if no answer came. */
export class Trouble extends Error {
  constructor(
    readonly status: number,
    detail = '',
    readonly field?: string,
    /** The kind of problem, such as `malformed`, if the answer is the market's own. */
    readonly kind?: string,
  ) {
    super(detail);
  }

  /** Whether the same request may succeed in a moment. */
  get passing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export const troubleOf = (error: unknown): Trouble => (error instanceof Trouble ? error : new Trouble(0));

/**
 * Milliseconds after which a request counts as unanswered. A `large` read may queue behind others, and the market
 * itself allows ten minutes for one of the `wholeLog`.
 */
export const TIME_TO_ANSWER = { usual: 15_000, large: 45_000, wholeLog: 660_000 };

/** Makes a request with the key that is signed in, and signs it out if the market refuses it. Throws `Trouble`. */
export async function request<Answer>(
  send: (client: Client) => Promise<Answer>,
  signal = AbortSignal.timeout(TIME_TO_ANSWER.wholeLog),
): Promise<Answer> {
  const key = currentKey();
  try {
    return await send(new Client({ address: location.origin, key: key ?? '', signal }));
  } catch (error) {
    if (!(error instanceof BadAnswer) || error.response.ok) throw new Trouble(0);
    const { response, problem } = error;
    if (response.status === 401 && key === currentKey()) setKey(null, true);
    throw new Trouble(response.status, problem.detail, problem.field, problem.type?.split(':').at(-1));
  }
}

// A form's fields come from the OpenAPI document as the page runs, so only the server can check this body.

export const sendCommand = (command: object, parameters: ParametersAt<'/v1/commands'>): Promise<Schemas['Reply']> =>
  request(
    (client) => client.post('/v1/commands', JSON.stringify(command), parameters),
    AbortSignal.timeout(TIME_TO_ANSWER.usual),
  ) as Promise<Schemas['Reply']>;

export function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A link cannot carry the key, so the file is fetched first. */
export const download = async (fetchFile: (client: Client) => Promise<Blob>, name: string): Promise<void> =>
  save(await request(fetchFile), name);

export const randomHex = (bytes: number): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) => byte.toString(16).padStart(2, '0')).join('');

import { currentKey, setKey } from './key';

/** A request that failed. The status is 0 if no answer came. */
export class Trouble extends Error {
  constructor(
    readonly status: number,
    detail = '',
    readonly field?: string,
  ) {
    super(detail);
  }

  /** Whether the same request may succeed in a moment. */
  get passing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export const troubleOf = (error: unknown): Trouble => (error instanceof Trouble ? error : new Trouble(0));

async function request(address: string, init: RequestInit = {}, headers = {}): Promise<Response> {
  const key = currentKey();
  const response = await fetch(address, { ...init, headers: { authorization: `Bearer ${key}`, ...headers } });
  if (response.ok) return response;
  if (response.status === 401 && key === currentKey()) setKey(null, true);
  const { detail, field } = (await response.json().catch(() => ({}))) as { detail?: string; field?: string };
  throw new Trouble(response.status, detail, field);
}

export const get = async <Answer>(address: string, signal: AbortSignal): Promise<Answer> =>
  (await (await request(address, { signal })).json()) as Answer;

export async function post<Answer>(address: string, body: object, headers = {}): Promise<Answer> {
  const init = { method: 'POST', body: JSON.stringify(body) };
  return (await (await request(address, init, { 'content-type': 'application/json', ...headers })).json()) as Answer;
}

/** A link cannot carry the key, so the file is fetched first. */
export async function download(address: string, name: string): Promise<void> {
  const href = URL.createObjectURL(await (await request(address)).blob());
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const randomHex = (bytes: number): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) => byte.toString(16).padStart(2, '0')).join('');

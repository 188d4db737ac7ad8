import createClient from 'openapi-fetch';
import { BadAnswer, NoAnswer } from './failures';
import type { AnswerAt, BodyAt, FeedPath, GetPath, ParametersAt, PostPath } from './types';

export interface ClientOptions {
  /** All that goes before `/v1`. */
  address: string;
  key: string;
  redirect?: RequestInit['redirect'];
  /** Ends every request of this client. */
  signal?: AbortSignal;
  /** In place of the global one. */
  fetch?: (request: Request) => Promise<Response>;
}

/** The parameters may be left out where a route requires none. */
export type Given<Path extends GetPath | PostPath> =
  object extends ParametersAt<Path> ? [parameters?: ParametersAt<Path>] : [parameters: ParametersAt<Path>];

interface Outcome {
  response: Response;
  data?: unknown;
  error?: unknown;
}

const withFile = (body: Blob, params?: object): object => ({
  params,
  body,
  bodySerializer: () => body,
  headers: { 'content-type': 'application/octet-stream' },
});

/** Speaks to a running market. Each request is made once, and throws `NoAnswer` or `BadAnswer` if it fails. */
export class Client {
  /** Untyped, since the public methods give the types. */
  private readonly request: (method: 'get' | 'post', path: string, init: object) => Promise<Outcome>;

  constructor({ address, key, redirect = 'follow', signal, fetch }: ClientOptions) {
    const headers = { authorization: `Bearer ${key}` };
    this.request = createClient({ baseUrl: address, headers, redirect, signal, fetch }).request as Client['request'];
  }

  get<Path extends GetPath>(path: Path, ...[params]: Given<Path>): Promise<AnswerAt<Path>> {
    return this.json('get', path, { params });
  }

  /** A body that is a string is JSON text already, and is sent as it is. */
  post<Path extends PostPath>(
    path: Path,
    body: BodyAt<Path> | string,
    ...[params]: Given<Path>
  ): Promise<AnswerAt<Path>> {
    const bodySerializer = (): string => (typeof body === 'string' ? body : JSON.stringify(body));
    return this.json('post', path, { params, body, bodySerializer });
  }

  /** The answer of a route that gives no JSON. */
  async file<Path extends GetPath>(path: Path, ...[params]: Given<Path>): Promise<Blob> {
    return (await this.send('get', path, { params })).data;
  }

  /** A feed as the bytes of server-sent events. */
  async stream<Path extends FeedPath>(path: Path, params: ParametersAt<Path>): Promise<ReadableStream<Uint8Array>> {
    const init = { params, headers: { accept: 'text/event-stream' }, parseAs: 'stream' };
    const { response, data } = await this.send<ReadableStream<Uint8Array>>('get', path, init);
    if (!response.headers.get('content-type')?.startsWith('text/event-stream')) throw new BadAnswer(response);
    return data;
  }

  /** Sends a file as the body of a request. */
  upload<Path extends PostPath>(path: Path, file: Blob, ...[params]: Given<Path>): Promise<AnswerAt<Path>> {
    return this.json('post', path, withFile(file, params));
  }

  /** The same, where the answer is no JSON. */
  async uploadForFile<Path extends PostPath>(path: Path, file: Blob, ...[params]: Given<Path>): Promise<Blob> {
    return (await this.send('post', path, withFile(file, params))).data;
  }

  /** The document that describes the routes, and so is not among them. */
  openApi<Document>(): Promise<Document> {
    return this.json('get', '/openapi.json', {});
  }

  private async json<Answer>(method: 'get' | 'post', path: string, init: object): Promise<Answer> {
    const { response, data } = await this.send(method, path, init);
    try {
      return JSON.parse(await data.text()) as Answer;
    } catch {
      throw new BadAnswer(response);
    }
  }

  private async send<Data = Blob>(
    method: 'get' | 'post',
    path: string,
    init: object,
  ): Promise<{ response: Response; data: Data }> {
    const { response, data, error } = await this.request(method, path, { parseAs: 'blob', ...init }).catch(
      (failure: Error) => {
        throw new NoAnswer(failure);
      },
    );
    if (response.status !== 200 || !data) throw new BadAnswer(response, error);
    return { response, data: data as Data };
  }
}

export interface RemoteLogSettings {
  /** The server's address. It may hold a password, so no message repeats it. */
  url: string;
  /** Markets with different names can share a server. */
  market: string;
  /** How long the server may take to answer. */
  timeoutMilliseconds?: number;
}

export const DEFAULT_TIMEOUT_MS = 10_000;

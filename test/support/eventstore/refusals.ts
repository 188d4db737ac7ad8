import { Metadata, status } from '@grpc/grpc-js';
import type { Right, Streams } from './streams';

/** A gRPC error. The client tells its kind by the trailer `exception`. */
export interface Refusal {
  code: status;
  details: string;
  metadata: Metadata;
}

function refusal(code: status, exception: string, trailers: Record<string, string | number> = {}): Refusal {
  const metadata = new Metadata();
  for (const [name, value] of Object.entries({ exception, ...trailers })) metadata.set(name, String(value));
  return { code, details: exception, metadata };
}

export const tooLarge = (limit: number): Refusal =>
  refusal(status.INVALID_ARGUMENT, 'maximum-append-size-exceeded', { 'maximum-append-size': limit });

export const notLeader = (leaderPort: number): Refusal =>
  refusal(status.NOT_FOUND, 'not-leader', { 'leader-endpoint-host': '127.0.0.1', 'leader-endpoint-port': leaderPort });

export const accessDenied = (): Refusal => refusal(status.PERMISSION_DENIED, 'access-denied');

/** The server's rule: admins may do anything, and so may every login unless the stream's ACL names others. */
export function mayUse(streams: Streams, stream: string, right: Right, roles: readonly string[]): boolean {
  if (stream.startsWith('$$')) return mayUse(streams, stream.slice(2), right === '$r' ? '$mr' : '$mw', roles);
  const allowed = [streams.metadataOf(stream).$acl?.[right] ?? '$all', '$admins'].flat();
  return ['$all', ...roles].some((role) => allowed.includes(role));
}

import { Readiness, type Server } from '@payapay/operations';
import type { FollowerStatus, ReadonlyStatus } from '@payapay/runtime';

/** The process is not ready while its reports cannot answer. */
export function requireReports(server: Server, status: ReadonlyStatus<FollowerStatus>): void {
  server
    .get(Readiness)
    .require(() => (status.current === 'ready' ? undefined : 'Reports are being rebuilt from the log'));
}

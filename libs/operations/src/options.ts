import type { Logger } from './logger';

export interface OperationsOptions {
  /** The service's name, or `payapay` where all are in one process. */
  service: string;
  /** Where it keeps its files. */
  folder: string;
  logger: Logger;
  /** Whether `/metrics` answers without a key. */
  publicMetrics: boolean;
}

export const OPERATIONS = Symbol('OperationsOptions');

/** The first part of a market's stream and topics, unless it is given a name. */
export const DEFAULT_MARKET = 'payapay';

/** Every service, in the order of their default ports, so a new one goes last. nest-cli.json lists the same. */
export const SERVICE_NAMES = [
  'gateway',
  'margin',
  'matching',
  'mark-to-market',
  'delivery',
  'corporate-actions',
  'reports',
  'risk',
] as const;

export type ServiceName = (typeof SERVICE_NAMES)[number];

/** In the order of their default ports. */
export const SERVICE_NAMES = [
  'gateway',
  'margin',
  'matching',
  'mark-to-market',
  'delivery',
  'corporate-actions',
  'reports',
] as const;

export type ServiceName = (typeof SERVICE_NAMES)[number];

/** The services that take turns to write the log. Reports only follows it. */
export const WRITERS = ['gateway', 'margin', 'matching', 'mark-to-market', 'delivery', 'corporate-actions'] as const;
export type Writer = (typeof WRITERS)[number];

/** The services that answer requests. The gateway opens rounds instead. */
export type Decider = Exclude<Writer, 'gateway'>;
export const DECIDERS = WRITERS.filter((writer) => writer !== 'gateway');

import type { Wire } from '@payapay/messages';
import { FILE_ROUTES } from './files';
import { MARKET_ROUTES } from './market';
import { OTHER_ROUTES } from './others';

export { ACCOUNT_KEYS_ROUTES } from './account-keys';
export type { RouteDeclaration } from './declare';
export { type LogItem, MOST_COMMANDS } from './others';
export { type DryRunReply, type Problem, problem, type Reply } from './replies';

type Routes = typeof MARKET_ROUTES & typeof OTHER_ROUTES & typeof FILE_ROUTES;

/** Every route of the API, by its path in the OpenAPI document. */
export const ROUTES: Routes = { ...MARKET_ROUTES, ...OTHER_ROUTES, ...FILE_ROUTES };

export type RoutePath = keyof Routes;

/** What a route answers, as it is in JSON. */
export type Answer<Path extends RoutePath> = Wire<NonNullable<Routes[Path]['value']>>;

/** What each JSON route that a broker may read answers, by its path in the OpenAPI document. Amounts are digit strings. */
export type Answers = { [Path in keyof typeof MARKET_ROUTES]: Answer<Path> };

import type { FILE_ROUTES } from './files';
import type { MARKET_ROUTES } from './market';
import type { OTHER_ROUTES } from './others';

/**
 * The routes that a key which is held to some accounts may use. Each shows only what is public, or keeps to the accounts
 * that the key may name. Any other could tell of the broker's other clients, so a route is closed until it is listed.
 */
export const ACCOUNT_KEYS_ROUTES: ReadonlySet<keyof (typeof MARKET_ROUTES & typeof OTHER_ROUTES & typeof FILE_ROUTES)> =
  new Set([
    '/v1/commands',
    '/v1/heartbeat',
    '/v1/me',
    '/v1/keys',
    '/v1/clock',
    '/v1/timetable',
    '/v1/calendar',
    '/v1/settings',

    '/v1/products',
    '/v1/products/{product}',
    '/v1/contracts',
    '/v1/contracts/{symbol}',
    '/v1/contracts/{symbol}/book',
    '/v1/contracts/{symbol}/trades',
    '/v1/contracts/{symbol}/prices',
    '/v1/asset-prices',
    '/v1/bulletin',
    '/v1/seals',
    '/v1/expiries',
    '/v1/market-data',
    '/v1/depth',
    '/v1/depth/snapshot',

    '/v1/accounts',
    '/v1/accounts/{account}',
    '/v1/accounts/{account}/days',
    '/v1/accounts/{account}/orders',
    '/v1/accounts/{account}/trades',
    '/v1/accounts/{account}/deliveries',
    '/v1/accounts/{account}/deliveries/{symbol}',
    '/v1/accounts/{account}/deliveries/{symbol}/page',
    '/v1/accounts/{account}/notices',
    '/v1/accounts/{account}/obligations',
    '/v1/accounts/{account}/details',
    '/v1/accounts/{account}/statement',
    '/v1/orders/{order}',
    '/v1/brokers/{broker}/drop-copy',
    '/v1/margin/what-if',
  ]);

import type { ServiceDefinition } from '@payapay/cluster';
import type { ServiceName } from '@payapay/runtime';

/** Each service's own `main.ts`. A process loads only the one that it runs. */
export const SERVICE_MAINS: Record<ServiceName, () => Promise<{ service: ServiceDefinition }>> = {
  gateway: () => import('@payapay/services/gateway'),
  margin: () => import('@payapay/services/margin'),
  matching: () => import('@payapay/services/matching'),
  'mark-to-market': () => import('@payapay/services/mark-to-market'),
  delivery: () => import('@payapay/services/delivery'),
  'corporate-actions': () => import('@payapay/services/corporate-actions'),
  reports: () => import('@payapay/services/reports'),
  risk: () => import('@payapay/services/risk'),
};

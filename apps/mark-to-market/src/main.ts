import { plainService, runMain } from '@payapay/cluster';
import { MarkToMarketModule } from './mark-to-market.module';

export const service = plainService('mark-to-market', MarkToMarketModule);

if (require.main === module) runMain(service);

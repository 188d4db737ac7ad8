import { plainService, runMain } from '@payapay/cluster';
import { CorporateActionsModule } from './corporate-actions.module';

export const service = plainService('corporate-actions', CorporateActionsModule);

if (require.main === module) runMain(service);

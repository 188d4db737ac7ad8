import { plainService, runMain } from '@payapay/cluster';
import { MarginModule } from './margin.module';

export const service = plainService('margin', MarginModule);

if (require.main === module) runMain(service);

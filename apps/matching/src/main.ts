import { plainService, runMain } from '@payapay/cluster';
import { MatchingModule } from './matching.module';

export const service = plainService('matching', MatchingModule);

if (require.main === module) runMain(service);

import { plainService, runMain } from '@payapay/cluster';
import { DeliveryModule } from './delivery.module';

export const service = plainService('delivery', DeliveryModule);

if (require.main === module) runMain(service);

import { Module } from '@nestjs/common';
import { RuntimeModule } from '@payapay/nest';
import { deliveryRules } from './rules';

@Module({ imports: [RuntimeModule.forService(deliveryRules)] })
export class DeliveryModule {}

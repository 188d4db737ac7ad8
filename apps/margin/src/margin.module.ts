import { Module } from '@nestjs/common';
import { RuntimeModule } from '@payapay/nest';
import { marginRules } from './rules';

@Module({ imports: [RuntimeModule.forService(marginRules)] })
export class MarginModule {}

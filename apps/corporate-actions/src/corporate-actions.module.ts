import { Module } from '@nestjs/common';
import { RuntimeModule } from '@payapay/nest';
import { corporateActionsRules } from './rules';

@Module({ imports: [RuntimeModule.forService(corporateActionsRules)] })
export class CorporateActionsModule {}

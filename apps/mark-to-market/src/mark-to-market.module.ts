import { Module } from '@nestjs/common';
import { RuntimeModule } from '@payapay/nest';
import { markToMarketRules } from './rules';

@Module({ imports: [RuntimeModule.forService(markToMarketRules)] })
export class MarkToMarketModule {}

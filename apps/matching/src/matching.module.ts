import { Module } from '@nestjs/common';
import { RuntimeModule } from '@payapay/nest';
import { matchingRules } from './rules';

@Module({ imports: [RuntimeModule.forService(matchingRules)] })
export class MatchingModule {}

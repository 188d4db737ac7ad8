import { Controller, Get, Header, Inject } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Answer } from '@payapay/routes';
import { prometheusContentType } from 'prom-client';
import { Allow } from './access';
import { Metrics } from './metrics';

@ApiTags('Operations')
@Allow('monitors')
@Controller('metrics')
export class MetricsController {
  constructor(@Inject(Metrics) private readonly metrics: Metrics) {}

  @Get()
  @Header('content-type', prometheusContentType)
  @ApiOperation({ summary: 'Metrics for Prometheus', description: 'Roles: operator, auditor.' })
  scrape(): Promise<Answer<'/metrics'>> {
    return this.metrics.registry.metrics();
  }
}

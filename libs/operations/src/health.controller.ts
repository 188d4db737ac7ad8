import { Controller, Get, Inject } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Answer } from '@payapay/routes';
import { Allow } from './access';
import { Problem } from './problem';
import { Readiness } from './readiness';

@ApiTags('Operations')
@Allow('anyone')
@Controller()
export class HealthController {
  constructor(@Inject(Readiness) private readonly readiness: Readiness) {}

  @Get('health')
  @ApiOperation({ summary: 'Whether the process is alive', security: [] })
  health(): Answer<'/health'> {
    return { alive: true };
  }

  @Get('ready')
  @ApiOperation({ summary: 'Whether it can do its work: 503 while it is rebuilding or stuck', security: [] })
  ready(): Answer<'/ready'> {
    const { obstacle } = this.readiness;
    if (obstacle !== undefined) throw new Problem('unavailable', obstacle);
    return { ready: true };
  }
}

import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import { LOGGER, type Logger } from '@payapay/operations';
import { LocalQueryBus, QueryBus, ReaderThreads, RemoteQueryBus } from '@payapay/queries';
import { Host } from '@payapay/runtime';
import { ApiProblemFilter } from './api-problem.filter';
import { CallersMarket } from './market/callers-market';
import { ClockWatch } from './clock-watch';
import { CommandsController } from './commands/commands.controller';
import { DryRun } from './commands/dry-run';
import { Intake } from './commands/intake';
import { FeedsController } from './feeds/feeds.controller';
import { Streams } from './feeds/streams';
import { FileReaders } from './files/file-readers';
import { FilesController } from './files/files.controller';
import { Jobs } from './access/jobs';
import { KeyGuard } from './access/key.guard';
import { LogController } from './log/log.controller';
import { Market } from './market/market';
import { MarketMetrics } from './market/market-metrics';
import { API_OPTIONS, type ApiOptions } from './access/options';
import { RateLimiter } from './access/rate-limiter';
import { ReadLimiter } from './access/read-limiter';
import { RoundWatch } from './round-watch';
import { AccountsController } from './routes/accounts.controller';
import { ClearingController } from './routes/clearing.controller';
import { ClientMoneyController } from './routes/client-money.controller';
import { ContractsController } from './routes/contracts.controller';
import { GuaranteeController } from './routes/guarantee.controller';
import { KeysController } from './routes/keys.controller';
import { MarginController } from './routes/margin.controller';
import { NoticesController } from './routes/notices.controller';
import { OperatorController } from './routes/operator.controller';
import { OrdersController } from './routes/orders.controller';
import { PaymentsController } from './routes/payments.controller';
import { RiskController } from './routes/risk.controller';
import { SessionController } from './routes/session.controller';
import { StandingsController } from './routes/standings.controller';
import { SupervisionController } from './routes/supervision.controller';

const CONTROLLERS: Type[] = [
  CommandsController,
  KeysController,
  SessionController,
  AccountsController,
  OrdersController,
  ContractsController,
  ClearingController,
  StandingsController,
  PaymentsController,
  ClientMoneyController,
  FilesController,
  NoticesController,
  GuaranteeController,
  MarginController,
  RiskController,
  FeedsController,
  LogController,
  OperatorController,
  SupervisionController,
];

/** The public API. Its guard and its filter cover every controller of the application, those of other modules too. */
@Module({})
export class ApiModule {
  static register(options: ApiOptions): DynamicModule {
    const { peers } = options;
    const queries = (local: LocalQueryBus, host: Host, logger: Logger): QueryBus =>
      peers ? new RemoteQueryBus(host, peers, logger) : local;
    return {
      module: ApiModule,
      global: true,
      controllers: CONTROLLERS,
      providers: [
        { provide: API_OPTIONS, useValue: options },
        LocalQueryBus,
        ReaderThreads,
        { provide: QueryBus, useFactory: queries, inject: [LocalQueryBus, Host, LOGGER] },
        { provide: APP_GUARD, useExisting: KeyGuard },
        { provide: APP_FILTER, useClass: ApiProblemFilter },
        ...[
          CallersMarket,
          ClockWatch,
          DryRun,
          FileReaders,
          Jobs,
          KeyGuard,
          Intake,
          Market,
          MarketMetrics,
          RateLimiter,
          ReadLimiter,
          RoundWatch,
          Streams,
        ],
      ],
      exports: [CallersMarket, Market, QueryBus, ReadLimiter],
    };
  }
}

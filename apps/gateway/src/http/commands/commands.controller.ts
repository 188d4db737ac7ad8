import { Controller, Inject, Req } from '@nestjs/common';
import { ApiBody, ApiHeader, ApiQuery, ApiTags } from '@nestjs/swagger';
import type { Forecast, Reply } from '@payapay/api';
import { parseJson } from '@payapay/input';
import { foldId, known, Unreadable } from '@payapay/kernel';
import { Problem, textOf } from '@payapay/operations';
import type { Answer } from '@payapay/routes';
import { Host } from '@payapay/runtime';
import { LIMITS, Malformed } from '@payapay/schema';
import { FIRST_OPERATOR } from '../../rules/keys';
import { Sequencer } from '../../sequencer/sequencer';
import { type Submission, TimeGoesBack, weightOfAll } from '../../sequencer/submission';
import { Endpoint, schemaNamed } from '../access/endpoint';
import type { AdmittedRequest } from '../access/key.guard';
import { API_LIMITS } from '../access/limits';
import { MarketMetrics } from '../market/market-metrics';
import { API_OPTIONS, type ApiOptions } from '../access/options';
import { Asked, Flag, NoParameters, readParameters, Text } from '../parameters';
import { RateLimiter } from '../access/rate-limiter';
import { DryRun } from './dry-run';
import { Intake } from './intake';
import { patiently } from './patience';
import { type CommandRequest, readEach, readRequest, readScenarioCommand } from './reading';
import { worded } from './wording';

function readName(text: string): string {
  if (text.length <= LIMITS.id && /^[\w.-]+$/.test(text)) return text;
  throw new Unreadable(`must be 1 to ${LIMITS.id} Latin letters, digits, dots, hyphens or underscores`);
}

class CommandParameters {
  @Flag('Only say whether each command, alone, would be accepted as the market stands.') dryRun?: boolean;
  @Text('A name. One approval covers all commands of one type that wait under it.', readName) together?: string;
}

const COMMAND = schemaNamed('Command');
const COMMANDS = { type: 'array', items: COMMAND, maxItems: API_LIMITS.commandsInARequest };

const EXAMPLE = { type: 'PlaceOrder', order: '1', account: 'A', symbol: 'GB02', side: 'buy', quantity: 1, price: 1000 };

const blamed = (error: unknown, many: boolean): unknown =>
  error instanceof TimeGoesBack ? new Malformed(many ? `[${error.index}].at` : 'at', error.message) : error;

@ApiTags('Commands')
@Controller()
export class CommandsController {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(Host) private readonly host: Host,
    @Inject(DryRun) private readonly dryRun: DryRun,
    @Inject(Intake) private readonly intake: Intake,
    @Inject(RateLimiter) private readonly limiter: RateLimiter,
    @Inject(MarketMetrics) private readonly metrics: MarketMetrics,
    @Inject(API_OPTIONS) private readonly options: ApiOptions,
  ) {}

  /** It keeps its own reader, and runs the pipe only on a query string, because decorated classes would slow every order. */
  @Endpoint(
    '/v1/commands',
    'Send a command, or an array of them',
    'The replies come once they are durable. A refusal is a reply, with status 200.',
  )
  @ApiQuery({ type: CommandParameters })
  @ApiHeader({ name: 'Idempotency-Key', required: false, description: 'A repeat gets the first answer.' })
  @ApiBody({ schema: { oneOf: [COMMAND, COMMANDS] }, examples: { order: { value: EXAMPLE } } })
  async send(@Req() { caller, keyHash, query, headers, body }: AdmittedRequest): Promise<Answer<'/v1/commands'>> {
    const { dryRun, together }: CommandParameters =
      Object.keys(query as object).length > 0 ? await readParameters(CommandParameters, query) : {};
    const bytes = body as Buffer | undefined;
    const read = (): CommandRequest => readRequest(bytes, caller, headers['idempotency-key']);
    const { submissions, many } = this.intake.mustWait(caller, bytes) ? await this.intake.inTurn(caller, read) : read();
    for (const submission of submissions) {
      submission.keyHash = keyHash;
      submission.together = together;
    }
    const weight = weightOfAll(submissions);
    if (weight > 1) this.limiter.charge(caller, weight - 1);
    if (caller.role === 'operator') this.keepOperatorsName(submissions);
    let replies: Reply[] | Forecast[];
    try {
      replies = await (dryRun
        ? this.dryRun.forecast(caller, submissions)
        : patiently(this.host, this.sequencer.submit(submissions)));
    } catch (error) {
      throw blamed(error, many);
    }
    if (!dryRun) this.metrics.countReplies(replies);
    const explained = replies.map((reply, index) => worded(submissions[index] as Submission, reply));
    return many ? explained : known(explained[0], 'the reply');
  }

  @Endpoint(
    '/v1/scenario',
    'Play part of a scenario on a simulated clock, as `payapay run --cluster` does',
    'Each command may carry the `line` on which it stood. The reply takes as long as the rounds do.',
  )
  @ApiBody({ schema: { type: 'array', items: { type: 'object' } } })
  async play(
    @Req() { caller, keyHash, headers, body }: AdmittedRequest,
    @Asked() _none: NoParameters,
  ): Promise<Answer<'/v1/scenario'>> {
    if (headers['idempotency-key'] !== undefined) {
      throw new Problem('malformed', 'This route takes no Idempotency-Key; /v1/commands does', 'Idempotency-Key');
    }
    const given = parseJson(textOf(body as Buffer | undefined));
    if (!Array.isArray(given)) throw new Problem('malformed', 'The body must be an array of commands');
    const submissions = readEach(given, (value) => ({ ...readScenarioCommand(value, caller), keyHash }));
    if (this.sequencer.state.clock.kind !== 'simulated')
      throw new Problem('conflict', "This market's clock is not simulated");
    return this.sequencer.submit(submissions).catch((error: unknown) => {
      throw blamed(error, true);
    });
  }

  /** A name in the log means one key, and the settings' key has a name that the log knows nothing of. */
  private keepOperatorsName(submissions: readonly Submission[]): void {
    if (this.options.operatorKey === undefined) return;
    if (
      submissions.some(({ command }) => command.type === 'IssueKey' && foldId(command.name) === FIRST_OPERATOR.name)
    ) {
      throw new Problem('conflict', `The key in PAYAPAY_OPERATOR_KEY is named ${FIRST_OPERATOR.name}`, 'name');
    }
  }
}

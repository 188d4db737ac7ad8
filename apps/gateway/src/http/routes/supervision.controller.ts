import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { GATEWAY_QUERIES } from '@payapay/api';
import type { AssetId, BrokerId } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import type { Answer } from '@payapay/routes';
import { CallersMarket } from '../market/callers-market';
import { Endpoint, Sender } from '../access/endpoint';
import { Asked, BrokerPageParameters, PageParameters, Text, Whole } from '../parameters';

class ApprovalParameters extends PageParameters {
  @Whole('Lists, one by one, the commands that a decision on this number would cover.', 1) coveredBy?: number;
}

class SettingsParameters {
  @Text("Adds this broker's quotas. A broker's key always gets its own.") broker?: BrokerId;
}

class AssetParameters extends PageParameters {
  @Text('Only this asset.') asset?: AssetId;
}

@ApiTags('Supervision')
@Controller()
export class SupervisionController {
  constructor(@Inject(CallersMarket) private readonly market: CallersMarket) {}

  @Endpoint('/v1/settings', 'What `ConfigureMarket` has set, the protections in force, and the terms of the guarantee')
  settings(@Sender() caller: Caller, @Asked() asked: SettingsParameters): Promise<Answer<'/v1/settings'>> {
    return this.market.ask(caller, GATEWAY_QUERIES.settings, asked);
  }

  @Endpoint('/v1/asset-prices', "Each asset's last spot price (P3)")
  assetPrices(@Sender() caller: Caller, @Asked() asked: AssetParameters): Promise<Answer<'/v1/asset-prices'>> {
    return this.market.ask(caller, GATEWAY_QUERIES.assetPrices, asked);
  }

  @Endpoint('/v1/approvals', 'The commands that wait for a second key, oldest first')
  approvals(@Sender() caller: Caller, @Asked() asked: ApprovalParameters): Promise<Answer<'/v1/approvals'>> {
    return this.market.ask(caller, GATEWAY_QUERIES.approvals, asked);
  }

  @Endpoint('/v1/complaints', 'Disputes and objections (B2) that are not yet answered, oldest first')
  complaints(@Sender() caller: Caller, @Asked() asked: BrokerPageParameters): Promise<Answer<'/v1/complaints'>> {
    return this.market.ask(caller, GATEWAY_QUERIES.complaints, asked);
  }
}

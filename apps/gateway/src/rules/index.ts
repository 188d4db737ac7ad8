import { evolveBy } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Rules } from '@payapay/runtime';
import { tradedFolds } from './amended-contracts';
import { approvalFolds } from './approvals';
import { assetPriceFolds } from './asset-prices';
import { assetFolds } from './assets';
import { clockFolds } from './clock';
import { directoryFolds } from './directory';
import { complaintFolds } from './disputes';
import { earlierTradeFolds } from './earlier-trades';
import { thresholdFolds } from './four-eyes';
import { guardFolds } from './guard';
import { jointApprovalFolds } from './joint-approvals';
import { keyFolds } from './keys';
import { maturityFolds } from './maturities';
import { stagingFolds } from './opening-decisions';
import { openingStepFolds } from './opening-steps';
import { quotaFolds } from './quotas';
import { settingFolds } from './settings';
import { type GatewayState, initialState } from './state';
import { stressFolds } from './stress';
import { seriesFolds } from './strikes';
import { switchFolds } from './switches';
import { timetableFolds } from './timetable';

export const gatewayRules: Rules<GatewayState> = {
  name: 'gateway',
  version: 3,
  unshared: ['accounts'],
  initial: initialState,
  evolve: evolveBy(
    referenceFolds,
    directoryFolds,
    earlierTradeFolds,
    keyFolds,
    switchFolds,
    clockFolds,
    seriesFolds,
    maturityFolds,
    assetPriceFolds,
    tradedFolds,
    settingFolds,
    guardFolds,
    assetFolds,
    thresholdFolds,
    jointApprovalFolds,
    approvalFolds,
    complaintFolds,
    quotaFolds,
    stressFolds,
    stagingFolds,
    openingStepFolds,
    ...timetableFolds,
  ),
};

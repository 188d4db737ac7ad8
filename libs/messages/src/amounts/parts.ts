import { A } from './shape';

export const fees = { broker: A, exchange: A, regulator: A } as const;
export const limit = { contracts: A } as const;
export const limits = { natural: limit, legal: limit, marketMaker: limit, fund: limit, broker: limit, market: limit };
export const priceLimits = { lower: A, upper: A } as const;
export const amount = { amount: A } as const;
export const price = { price: A } as const;
export const quantity = { quantity: A } as const;
export const units = { units: A } as const;
export const priced = { ...price, ...quantity };
export const order = { ...priced, stopPrice: A } as const;
export const listing = { basePrice: A, strike: A } as const;
export const action = { dividend: A, closePrice: A } as const;
export const receipt = { units: A, storagePerUnit: A } as const;
export const grounds = { usable: A, required: A, limit: A } as const;
export const leg = { opened: A, closed: A, fees } as const;
export const adjustable = { size: A, assetUnits: A, reference: A, strike: A } as const;
export const amendable = {
  maxOrder: A,
  margin: { amount: A, bracket: A, opening: A },
  fees: { perContract: fees, deliveryPerContract: fees },
  limits: { ...limits, stepDown: limits },
} as const;
export const product = { size: A, assetUnits: A, tick: A, ...amendable, option: { strikeStep: A } } as const;

import type { Catalogue } from '../templates';
import { CLEARING } from './clearing';
import { DELIVERY } from './delivery';
import { PHRASES } from './phrases';
import { REFERENCE } from './reference';
import { TRADING } from './trading';

export { PHRASES };
export const SENTENCES: Catalogue = { ...REFERENCE, ...TRADING, ...CLEARING, ...DELIVERY };
export const CATALOGUE: Catalogue = { ...SENTENCES, ...PHRASES };

import type { Catalogue } from '../templates';
import { CLEARING } from './clearing';
import { CORRECTIONS } from './corrections';
import { DELIVERY } from './delivery';
import { PHRASES } from './phrases';
import { REFERENCE } from './reference';
import { SUPERVISION } from './supervision';
import { TRADING } from './trading';

export { PHRASES };
export const SENTENCES: Catalogue = {
  ...REFERENCE,
  ...TRADING,
  ...CLEARING,
  ...DELIVERY,
  ...CORRECTIONS,
  ...SUPERVISION,
};
export const CATALOGUE: Catalogue = { ...SENTENCES, ...PHRASES };

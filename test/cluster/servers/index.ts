import type { Backbone } from '@payapay/testing/cluster';

declare const sharedBackbone: () => Backbone;

/** The servers that all files share. A test uses names of its own on them, and mends whatever it breaks. */
export const backbone = sharedBackbone();

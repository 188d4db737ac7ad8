export * from './bands';
export * from './calendar';
export * from './evolve';
export * from './lots';
export * from './order-entry';
export * from './prices';
export * from './state';
export * from './stand-in-band';

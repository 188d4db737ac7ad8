export * from './stand-in';
export * from './stand-in-process';

export * from './in-thread';
export * from './log-writer';
export * from './thread-follower';

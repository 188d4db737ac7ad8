export * from './logs';
export * from './restore-marks';

import { COMMAND_TYPES } from '@payapay/input';
import type { CommonEventFields, Event, EventType, GatewayEventFields, StepType } from '@payapay/messages';

type OwnType = StepType | keyof GatewayEventFields | Exclude<keyof CommonEventFields, 'Refused'>;

const OWN: Record<OwnType, true> = {
  DayBegan: true,
  ApplyAction: true,
  MovePhases: true,
  CloseOut: true,
  PickForCompensatory: true,
  CloseOutIntraday: true,
  CloseNotices: true,
  Deliver: true,
  Survey: true,
  FixPrices: true,
  Mark: true,
  PostCharges: true,
  Exercise: true,
  Expire: true,
  ListStrikes: true,
  PrepareTomorrow: true,
  Judge: true,
  DayEnded: true,
  MarketOpened: true,
  KeyIssued: true,
  KeyRevoked: true,
  ClockHeld: true,
  ClockReleased: true,
  CommandRefused: true,
  HolidayDeclared: true,
  ProductDefined: true,
  ContractListed: true,
  SeriesListed: true,
  AssetPriced: true,
  MeasuresSet: true,
  HoursChanged: true,
  WithdrawalsLimited: true,
  AlarmSet: true,
  AlertRaised: true,
};

/** The gateway's part of the operator's corrections. */
const CORRECTIONS: EventType[] = [
  'ApprovalAsked',
  'ApprovalDenied',
  'ApprovalGiven',
  'ContractAmended',
  'DatesMoved',
  'DayEndHeld',
  'DayEndReleased',
  'DisputeAnswered',
  'HolidayRevoked',
  'MarketConfigured',
  'ReportDisputed',
  'ReversalAsked',
  'TermsChanged',
  'TermsScheduled',
];

const TYPES: ReadonlySet<string> = new Set([...Object.keys(OWN), ...CORRECTIONS, ...COMMAND_TYPES]);

/** The gateway's entries are taken as given, so they must not be a place to hide another service's results. */
export const gatewayMayWrite = ({ type }: Event): boolean => TYPES.has(type);

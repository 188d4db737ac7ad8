import type { DeliveryEventFields } from '../events';
import { fees, priced, quantity, receipt } from './parts';
import { A, type ShapeOf } from './shape';

export const DELIVERY_AMOUNTS: ShapeOf<DeliveryEventFields> = {
  NoticeGiven: quantity,
  NoticeCounted: quantity,
  ExerciseRequested: quantity,
  HolderTested: { asked: A, performs: A },
  WriterAssigned: quantity,
  MeansAsked: quantity,
  UnitsBlocked: { contracts: A },
  LotsEnded: quantity,
  LotsBooked: { ...priced, premium: A },
  Settled: {
    price: A,
    contracts: A,
    delivered: A,
    defaulted: A,
    cash: A,
    parts: { contracts: A, each: A },
    units: A,
    fees,
    feeEach: fees,
    feeShift: A,
  },
  PairAnnounced: quantity,
  OffClearingFiled: quantity,
  StorageCharged: { units: A, amount: A },
  ReceiptRecorded: receipt,
  ReceiptPassed: receipt,
  DeliveryStated: { contracts: A, units: A, price: A, value: A, fees: A },
};

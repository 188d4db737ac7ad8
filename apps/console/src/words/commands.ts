import type { CommandType } from '@payapay/messages';
import type { Phrase, Phrases } from './phrase';

/** A new key's secret must never pass through a page, so `IssueKey` is left to `payapay key issue`. */
export const COMMAND_GROUPS: { name: Phrase; commands: Partial<Phrases<CommandType>> }[] = [
  {
    name: ['Orders', 'سفارش‌ها'],
    commands: {
      PlaceOrder: ['Place an order', 'ثبت سفارش'],
      AmendOrder: ['Amend an order', 'ویرایش سفارش'],
      CancelOrder: ['Cancel an order', 'لغو سفارش'],
      CancelOrders: ['Cancel many orders', 'لغو گروهی سفارش‌ها'],
      JoinCompensatory: ['Join the compensatory market', 'شرکت در بازار جبرانی'],
    },
  },
  {
    name: ['Trading and prices', 'معاملات و قیمت‌ها'],
    commands: {
      Halt: ['Halt trading', 'توقف معاملات'],
      Resume: ['Resume trading', 'بازگشایی معاملات'],
      SetBand: ['Set a band', 'تعیین دامنه نوسان'],
      ExtendSession: ['Extend a session', 'تمدید جلسه معاملاتی'],
      RecordAssetPrice: ['Record an asset’s price', 'ثبت قیمت دارایی پایه'],
      SetSettlementPrice: ['Set a settlement price', 'تعیین قیمت تسویه'],
    },
  },
  {
    name: ['Money and assets', 'وجوه و دارایی‌ها'],
    commands: {
      Deposit: ['Deposit', 'واریز وجه'],
      Withdraw: ['Withdraw', 'برداشت وجه'],
      PostCollateral: ['Post collateral', 'تودیع تضامین'],
      WithdrawCollateral: ['Withdraw collateral', 'برداشت تضامین'],
      DepositAsset: ['Deposit an asset', 'تودیع دارایی'],
      WithdrawAsset: ['Withdraw an asset', 'برداشت دارایی'],
    },
  },
  {
    name: ['Margin', 'وجه تضمین'],
    commands: {
      SetAdditionalMargin: ['Set additional margin', 'تعیین وجه تضمین اضافی'],
      SetBrokerMargin: ['Set a broker’s add-on', 'تعیین اضافه کارگزار'],
      CallIntraday: ['Make intraday calls', 'صدور اخطاریه حین روز'],
      ExtendCallDeadline: ['Extend a call’s deadline', 'تمدید مهلت اخطاریه'],
    },
  },
  {
    name: ['Accounts and brokers', 'حساب‌ها و کارگزاران'],
    commands: {
      OpenAccount: ['Open an account', 'افتتاح حساب'],
      FreezeAccount: ['Freeze an account', 'مسدود کردن حساب'],
      UnfreezeAccount: ['Unfreeze an account', 'رفع مسدودی حساب'],
      CloseAccount: ['Close an account', 'بستن حساب'],
      RegisterBroker: ['Admit a broker', 'پذیرش کارگزار'],
      SuspendBroker: ['Suspend a broker', 'تعلیق کارگزار'],
      ReinstateBroker: ['Reinstate a broker', 'رفع تعلیق کارگزار'],
    },
  },
  {
    name: ['Listings', 'محصولات و نمادها'],
    commands: {
      DefineProduct: ['Define a product', 'تعریف محصول'],
      AmendProduct: ['Amend a product', 'اصلاح مشخصات محصول'],
      ListContract: ['List a contract', 'گشایش نماد'],
      ListOptions: ['List a series of options', 'گشایش گروه اختیار معامله'],
      AmendContract: ['Amend a contract', 'اصلاح مشخصات نماد'],
      DelistContract: ['Delist a contract', 'حذف نماد'],
      AnnounceCorporateAction: ['Announce a corporate action', 'اعلام اقدام شرکتی'],
      CancelCorporateAction: ['Cancel a corporate action', 'لغو اقدام شرکتی'],
    },
  },
  {
    name: ['Delivery', 'تحویل'],
    commands: {
      GiveDeliveryNotice: ['Give a delivery notice', 'اعلام آمادگی تحویل'],
      ExerciseOption: ['Exercise options', 'درخواست اعمال اختیار'],
      RecordWarehouseReceipt: ['Record a warehouse receipt', 'ثبت قبض انبار'],
      FileOffClearing: ['File an off-clearing deal', 'ثبت تسویه خارج از پایاپای'],
      RequestRollOver: ['Ask to roll over', 'درخواست انتقال به سررسید بعد'],
      DisputeQuality: ['Dispute quality', 'اعتراض به کیفیت کالا'],
    },
  },
  {
    name: ['Corrections', 'اصلاحات'],
    commands: {
      BustTrade: ['Void a trade', 'ابطال معامله'],
      ReverseEntry: ['Reverse a bank entry', 'برگشت سند بانکی'],
      AdjustBalance: ['Adjust a balance', 'اصلاح مانده'],
      CorrectSettlementPrice: ['Correct a settlement price', 'اصلاح قیمت تسویه'],
      TransferPositions: ['Transfer positions', 'انتقال موقعیت‌ها'],
      Approve: ['Approve a request', 'تأیید درخواست'],
      Reject: ['Reject a request', 'رد درخواست'],
    },
  },
  {
    name: ['Disputes', 'اعتراض‌ها'],
    commands: {
      DisputeReport: ['Dispute a report', 'اعتراض به گزارش تسویه'],
      ObjectToTrade: ['Object to a trade', 'اعتراض به معامله'],
      AnswerDispute: ['Answer a dispute', 'پاسخ به اعتراض گزارش'],
      RejectObjection: ['Reject an objection', 'رد اعتراض به معامله'],
    },
  },
  {
    name: ['Calendar and settings', 'تقویم و تنظیمات'],
    commands: {
      DeclareHoliday: ['Declare a holiday', 'اعلام تعطیلی'],
      RevokeHoliday: ['Revoke a holiday', 'لغو تعطیلی'],
      HoldDayEnd: ['Hold the day end', 'تعلیق پایان روز'],
      ReleaseDayEnd: ['Release the day end', 'رفع تعلیق پایان روز'],
      ReleaseClock: ['Release the clock', 'آزاد کردن ساعت'],
      AdvanceClock: ['Advance a simulated clock', 'جلو بردن ساعت شبیه‌سازی'],
      ConfigureMarket: ['Configure the market', 'تنظیمات بازار'],
      RevokeKey: ['Revoke a key', 'ابطال کلید'],
    },
  },
  {
    name: ['Emergency measures', 'تدابیر اضطراری'],
    commands: {
      ChangeHours: ['Change trading hours', 'تغییر ساعات معاملات'],
      BarOpening: ['Bar opening orders', 'منع اتخاذ موقعیت جدید'],
      PrioritiseCalled: ['Put called accounts first', 'اولویت حساب‌های دارای اخطاریه'],
      OpenCompensatory: ['Open the compensatory market', 'گشودن بازار جبرانی برای همه'],
      CapCompensatory: ['Cap the compensatory band', 'تحدید دامنه بازار جبرانی'],
      LimitWithdrawals: ['Limit withdrawals', 'محدود کردن برداشت'],
      WidenBand: ['Widen the band', 'افزایش دامنه نوسان'],
      CutWinners: ['Cut winning positions', 'کاهش موقعیت‌های در سود'],
      LowerLimits: ['Lower position limits', 'کاهش سقف موقعیت‌های باز'],
      CloseAllPositions: ['Close all positions', 'بستن همه موقعیت‌ها'],
      LiftMeasure: ['Lift a measure', 'لغو تدبیر اضطراری'],
    },
  },
];

export const COMMANDS = Object.assign({}, ...COMMAND_GROUPS.map(({ commands }) => commands)) as Phrases;

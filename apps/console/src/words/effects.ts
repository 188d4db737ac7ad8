import type { Phrase } from '@payapay/kernel';
import type { CommandType } from '@payapay/messages';
import type { Phrases } from './phrase';

/**
 * What each command will do. A review says the first sentence whose places can all be filled, from the command's fields
 * and the figures of `commands/effects.ts`. A command without one shows only its values.
 */
export const EFFECTS: Partial<Record<CommandType, Phrase[]>> = {
  PlaceOrder: [
    [
      '{side} {quantity} of {symbol} at {price}, for account {account}.',
      '{side} {quantity} قرارداد {symbol} به قیمت {price}، برای حساب {account}.',
    ],
    [
      '{side} {quantity} of {symbol} for account {account}, at whatever price the market gives.',
      '{side} {quantity} قرارداد {symbol} برای حساب {account}، به هر قیمتی که بازار بدهد.',
    ],
  ],
  CancelOrder: [
    [
      'Cancels the {left} that are still open. The {filled} that are filled stay.',
      '{left} قرارداد باقی‌مانده لغو می‌شود. {filled} قرارداد انجام‌شده سر جایش می‌ماند.',
    ],
    ['Cancels what is left of order {order}.', 'باقی‌مانده سفارش {order} لغو می‌شود.'],
  ],
  CancelOrders: [
    [
      'Cancels every open order of account {account} in {symbol}.',
      'همه سفارش‌های باز حساب {account} در {symbol} لغو می‌شود.',
    ],
    ['Cancels every open order of account {account}.', 'همه سفارش‌های باز حساب {account} لغو می‌شود.'],
    [
      'Cancels every open order of broker {broker} in {symbol}.',
      'همه سفارش‌های باز کارگزار {broker} در {symbol} لغو می‌شود.',
    ],
    ['Cancels every open order of broker {broker}.', 'همه سفارش‌های باز کارگزار {broker} لغو می‌شود.'],
    [
      'Cancels every open order in {symbol} that your key may cancel.',
      'همه سفارش‌های باز {symbol} که کلید شما به آن‌ها دسترسی دارد لغو می‌شود.',
    ],
    [
      'Cancels every open order that your key may cancel.',
      'همه سفارش‌های بازی که کلید شما به آن‌ها دسترسی دارد لغو می‌شود.',
    ],
  ],
  ReplaceQuotes: [
    [
      'Cancels the quotes of account {account} in these symbols, and places these in their stead.',
      'مظنه‌های حساب {account} در این نمادها لغو می‌شود و این‌ها جایشان را می‌گیرند.',
    ],
  ],
  CancelOnDisconnect: [
    [
      'This key’s orders are cancelled after {seconds} seconds without a heartbeat, and the console sends none. 0 turns this off.',
      'سفارش‌های این کلید پس از {seconds} ثانیه بدون پیام زنده‌بودن لغو می‌شود و پیشخوان چنین پیامی نمی‌فرستد. صفر آن را خاموش می‌کند.',
    ],
  ],
  JoinCompensatory: [
    [
      'Asks for {quantity} of account {account}’s {symbol} to be closed in today’s compensatory market.',
      'بستن {quantity} قرارداد {symbol} از حساب {account} در بازار جبرانی امروز درخواست می‌شود.',
    ],
  ],

  RecordAssetPrice: [['The spot price of {asset} becomes {price}.', 'قیمت نقدی {asset} برابر {price} می‌شود.']],
  SetBand: [
    [
      'Until the day end, {symbol} may trade within {band} of {reference}, in place of {presentBand}.',
      'تا پایان روز، دامنه نوسان {symbol} حول {reference} از {presentBand} به {band} می‌رسد.',
    ],
    ['Until the day end, the band of {symbol} is {band}.', 'تا پایان روز، دامنه نوسان {symbol} برابر {band} می‌شود.'],
  ],
  Halt: [
    ['Trading in {symbol} stops at once, until it is resumed.', 'معاملات {symbol} بی‌درنگ و تا بازگشایی متوقف می‌شود.'],
    [
      'Trading in every contract on {asset} stops at once, until it is resumed.',
      'معاملات همه قراردادهای {asset} بی‌درنگ و تا بازگشایی متوقف می‌شود.',
    ],
    [
      'Trading in the whole market stops at once, until it is resumed.',
      'معاملات کل بازار بی‌درنگ و تا بازگشایی متوقف می‌شود.',
    ],
  ],
  Resume: [
    [
      'The halt of {symbol} ends, by an auction if the session is on.',
      'توقف {symbol} پایان می‌یابد؛ اگر جلسه برقرار باشد، با حراج.',
    ],
    [
      'The halt of the contracts on {asset} ends, by an auction if the session is on.',
      'توقف قراردادهای {asset} پایان می‌یابد؛ اگر جلسه برقرار باشد، با حراج.',
    ],
    [
      'The halt of the whole market ends, by auctions where the session is on.',
      'توقف کل بازار پایان می‌یابد؛ هر جا جلسه برقرار باشد، با حراج.',
    ],
  ],
  ExtendSession: [['Today’s session of {symbol} is extended.', 'جلسه امروز {symbol} تمدید می‌شود.']],
  SetSettlementPrice: [
    [
      'Today’s day end marks every position in {symbol} at {price}, whatever was traded.',
      'در پایان امروز، همه موقعیت‌های {symbol} فارغ از معاملات با قیمت {price} تسویه می‌شوند.',
    ],
  ],
  RegisterTrade: [
    [
      'Account {buyer} buys {quantity} of {symbol} from account {seller} at {price}.',
      'حساب {buyer} تعداد {quantity} قرارداد {symbol} را به قیمت {price} از حساب {seller} می‌خرد.',
    ],
  ],

  Deposit: [
    [
      'Pays {amount} rials into account {account}. Its balance goes from {balance} to {after}.',
      '{amount} ریال به حساب {account} واریز می‌شود. مانده آن از {balance} به {after} می‌رسد.',
    ],
    ['Pays {amount} rials into account {account}.', '{amount} ریال به حساب {account} واریز می‌شود.'],
  ],
  Withdraw: [
    [
      'Pays {amount} rials out of account {account}. Its balance goes from {balance} to {after}.',
      '{amount} ریال از حساب {account} برداشت می‌شود. مانده آن از {balance} به {after} می‌رسد.',
    ],
    ['Pays {amount} rials out of account {account}.', '{amount} ریال از حساب {account} برداشت می‌شود.'],
  ],
  PostCollateral: [
    [
      'Adds {amount} rials to the cash collateral of broker {broker}.',
      '{amount} ریال به تضامین نقدی کارگزار {broker} افزوده می‌شود.',
    ],
  ],
  WithdrawCollateral: [
    [
      'Pays {amount} rials out of the cash collateral of broker {broker}.',
      '{amount} ریال از تضامین نقدی کارگزار {broker} پرداخت می‌شود.',
    ],
  ],
  DepositAsset: [
    ['Adds {units} units of {asset} to account {account}.', '{units} واحد {asset} به حساب {account} افزوده می‌شود.'],
  ],
  WithdrawAsset: [
    ['Takes {units} units of {asset} from account {account}.', '{units} واحد {asset} از حساب {account} برداشت می‌شود.'],
  ],

  SetAccountDetails: [
    [
      'Later withdrawals of account {account} are paid to {iban}.',
      'برداشت‌های بعدی حساب {account} به {iban} پرداخت می‌شود.',
    ],
    ['Replaces these details of account {account}.', 'این مشخصات حساب {account} جایگزین می‌شود.'],
  ],
  SetRecipientDetails: [
    ['Later payments to this recipient go to {iban}.', 'پرداخت‌های بعدی این دریافت‌کننده به {iban} می‌رود.'],
    ['Replaces this recipient’s name.', 'نام این دریافت‌کننده جایگزین می‌شود.'],
  ],
  PayOutFees: [
    [
      'Pays this recipient {amount} rials of what it has earned.',
      '{amount} ریال از درآمد این دریافت‌کننده به او پرداخت می‌شود.',
    ],
  ],
  SendPayments: [
    [
      'Every payment order that is due, and not held, goes into the next file for the bank.',
      'همه دستورهای پرداختِ سررسیده که مانعی ندارند در فایل بعدی بانک قرار می‌گیرند.',
    ],
  ],
  ConfirmPayment: [
    ['Records that the bank has paid order {paymentOrder}.', 'ثبت می‌شود که بانک دستور {paymentOrder} را پرداخته است.'],
  ],
  FailPayment: [
    [
      'Ends payment order {paymentOrder} as unpaid, and gives its money back.',
      'دستور پرداخت {paymentOrder} ناموفق ثبت می‌شود و وجهش بازمی‌گردد.',
    ],
  ],
  RedirectPayment: [
    [
      'Payment order {paymentOrder} will go to its payee’s present IBAN.',
      'دستور پرداخت {paymentOrder} به شبای کنونی دریافت‌کننده خواهد رفت.',
    ],
  ],

  SetAdditionalMargin: [
    [
      'The extra margin on each contract of {symbol} becomes {amount} rials.',
      'وجه تضمین اضافی هر قرارداد {symbol} برابر {amount} ریال می‌شود.',
    ],
  ],
  SetBrokerMargin: [
    [
      'Broker {broker} will ask its clients for {share} more than the required margin.',
      'کارگزار {broker} از مشتریانش {share} بیش از وجه تضمین لازم خواهد خواست.',
    ],
  ],
  CallIntraday: [
    [
      'Every account that is below its minimum at live prices is called, and closed by force unless it pays in time.',
      'هر حسابی که با قیمت‌های لحظه‌ای زیر حداقل باشد اخطاریه می‌گیرد و اگر به‌موقع نپردازد، موقعیت‌هایش به‌اجبار بسته می‌شود.',
    ],
  ],
  ExtendCallDeadline: [
    [
      'Puts off the forced closing of account {account} until {deadline}.',
      'بستن اجباری حساب {account} تا {deadline} عقب می‌افتد.',
    ],
    [
      'Puts off the forced closing of all called accounts of broker {broker} until {deadline}.',
      'بستن اجباری همه حساب‌های دارای اخطاریه کارگزار {broker} تا {deadline} عقب می‌افتد.',
    ],
    [
      'Puts off the forced closing of every called account until {deadline}.',
      'بستن اجباری همه حساب‌های دارای اخطاریه تا {deadline} عقب می‌افتد.',
    ],
  ],

  ConfigureGuarantee: [
    [
      'Changes these terms of the guarantee, for every broker. The others stay.',
      'این شرایط تضامین برای همه کارگزاران تغییر می‌کند. بقیه سر جایشان می‌مانند.',
    ],
  ],
  DefineCollateral: [
    [
      'Pledges of the kind {kind} count for their value less {haircut}.',
      'وثایق نوع {kind} با کسر {haircut} از ارزششان به حساب می‌آیند.',
    ],
  ],
  PledgeCollateral: [
    [
      'Adds pledge {pledge} to the cover of broker {broker}.',
      'وثیقه {pledge} به تضامین کارگزار {broker} افزوده می‌شود.',
    ],
  ],
  RealisePledge: [
    [
      'Ends pledge {pledge}, and adds {amount} rials to its broker’s cash collateral.',
      'وثیقه {pledge} پایان می‌یابد و {amount} ریال به تضامین نقدی کارگزارش افزوده می‌شود.',
    ],
  ],
  ReleasePledge: [
    [
      'Ends pledge {pledge}, which then no longer counts as cover.',
      'وثیقه {pledge} آزاد می‌شود و دیگر جزو تضامین نیست.',
    ],
  ],
  DemandCollateral: [
    [
      'From the next day end, broker {broker} must hold {amount} rials above its usual cover.',
      'از پایان روز بعدی، کارگزار {broker} باید {amount} ریال بیش از تضامین معمول نگه دارد.',
    ],
  ],
  ContributeToFund: [
    [
      'Pays {amount} rials into the contribution of broker {broker}.',
      '{amount} ریال به سهم صندوق کارگزار {broker} واریز می‌شود.',
    ],
    ['Pays {amount} rials into the house’s own capital.', '{amount} ریال به سرمایه اتاق پایاپای واریز می‌شود.'],
  ],
  WithdrawFromFund: [
    [
      'Pays {amount} rials out of the contribution of broker {broker}.',
      '{amount} ریال از سهم صندوق کارگزار {broker} برداشت می‌شود.',
    ],
    ['Pays {amount} rials out of the house’s own capital.', '{amount} ریال از سرمایه اتاق پایاپای برداشت می‌شود.'],
  ],
  SizeFund: [
    [
      'Shares {amount} rials over the brokers, as what each must contribute.',
      '{amount} ریال میان کارگزاران سرشکن می‌شود و سهم لازم هر یک را تعیین می‌کند.',
    ],
  ],

  DeclareDefault: [
    [
      'Broker {broker} is put in default. All its orders are cancelled, and its accounts can only close.',
      'نکول کارگزار {broker} اعلام می‌شود. همه سفارش‌هایش لغو می‌شود و حساب‌هایش تنها می‌توانند موقعیت ببندند.',
    ],
  ],
  MoveAccount: [
    [
      'Account {account} goes to broker {toBroker}, with all but its open orders.',
      'حساب {account} با همه‌چیز جز سفارش‌های بازش به کارگزار {toBroker} می‌رود.',
    ],
  ],
  PortClients: [
    [
      'Every account of broker {broker} that can move, and has no unmet call, goes to broker {toBroker}.',
      'هر حساب کارگزار {broker} که انتقال‌پذیر و بدون اخطاریه باشد به کارگزار {toBroker} می‌رود.',
    ],
  ],
  OfferPortfolio: [
    [
      'The positions of account {account} are put up for auction, as portfolio {portfolio}.',
      'موقعیت‌های حساب {account} با نام سبد {portfolio} به حراج گذاشته می‌شود.',
    ],
  ],
  BidForPortfolio: [
    [
      'Account {account} offers to take all of portfolio {portfolio}, for a charge of {charge} rials.',
      'حساب {account} پیشنهاد می‌دهد همه سبد {portfolio} را در برابر {charge} ریال بپذیرد.',
    ],
  ],
  AwardPortfolio: [
    [
      'Portfolio {portfolio} goes to the lowest bidder that can carry it.',
      'سبد {portfolio} به کمترین پیشنهادی می‌رسد که توان نگهداری‌اش را دارد.',
    ],
  ],
  TearUp: [
    [
      'Every position of account {account} is closed against the accounts on the other side, pro rata. This cannot be undone.',
      'همه موقعیت‌های حساب {account} به نسبت با حساب‌های طرف مقابل بسته می‌شود. این کار بازگشت ندارد.',
    ],
  ],
  CloseDefault: [
    [
      'The loss of broker {broker} is shared out layer by layer, and can reach the other brokers’ money.',
      'زیان کارگزار {broker} لایه‌به‌لایه سرشکن می‌شود و ممکن است به وجوه کارگزاران دیگر برسد.',
    ],
  ],

  SetStressMove: [
    [
      'In the scenario {scenario}, the price moves by {priceMove}. Only the stress tests change.',
      'در سناریوی {scenario} قیمت {priceMove} تغییر می‌کند. تنها آزمون بحران عوض می‌شود.',
    ],
  ],
  RemoveStressScenario: [
    ['Removes the scenario {scenario}, with all its moves.', 'سناریوی {scenario} با همه تغییرهایش حذف می‌شود.'],
  ],
  RecordPastPrice: [
    [
      'The price history of {asset} gets {price} for {date}.',
      'در تاریخچه {asset}، قیمت {price} برای {date} ثبت می‌شود.',
    ],
  ],
  RemovePriceHistory: [
    ['Removes every past price that was recorded for {asset}.', 'همه قیمت‌های گذشته ثبت‌شده برای {asset} حذف می‌شود.'],
  ],
  ConfigureStress: [['Changes these settings of the stress tests.', 'این تنظیمات آزمون بحران تغییر می‌کند.']],

  RegisterBroker: [['Admits broker {broker} to the market.', 'کارگزار {broker} در بازار پذیرفته می‌شود.']],
  OpenAccount: [
    ['Opens the empty account {account} at broker {broker}.', 'حساب خالی {account} نزد کارگزار {broker} باز می‌شود.'],
  ],
  FreezeAccount: [
    [
      'Account {account} can then only close positions, and withdraw nothing.',
      'حساب {account} از این پس تنها می‌تواند موقعیت ببندد و برداشت ندارد.',
    ],
  ],
  UnfreezeAccount: [
    ['Account {account} can trade and withdraw again.', 'حساب {account} دوباره می‌تواند معامله و برداشت کند.'],
  ],
  SuspendBroker: [
    [
      'All orders of broker {broker} are cancelled, and its accounts can only close.',
      'همه سفارش‌های کارگزار {broker} لغو می‌شود و حساب‌هایش تنها می‌توانند موقعیت ببندند.',
    ],
  ],
  ReinstateBroker: [
    [
      'The accounts of broker {broker} can open positions again.',
      'حساب‌های کارگزار {broker} دوباره می‌توانند موقعیت باز کنند.',
    ],
  ],
  CloseAccount: [['Account {account} is closed for good.', 'حساب {account} برای همیشه بسته می‌شود.']],

  DefineProduct: [
    [
      'Defines the product {product} on {asset}. Its size, tick and method of margin can never change.',
      'محصول {product} روی {asset} تعریف می‌شود. اندازه، حداقل تغییر قیمت و روش وجه تضمین آن دیگر تغییر نمی‌کند.',
    ],
  ],
  ListContract: [
    [
      'Lists {symbol}, to trade from {firstDay} to {lastDay}.',
      'نماد {symbol} برای معامله از {firstDay} تا {lastDay} گشوده می‌شود.',
    ],
  ],
  ListOptions: [
    [
      'Lists calls and puts of {product} around the underlying’s price, to trade from {firstDay} to {lastDay}.',
      'اختیارهای خرید و فروش {product} حول قیمت پایه، برای معامله از {firstDay} تا {lastDay} گشوده می‌شوند.',
    ],
  ],
  AnnounceCorporateAction: [
    ['The contracts on {asset} will be adjusted for {exDate}.', 'قراردادهای {asset} برای {exDate} تعدیل خواهند شد.'],
  ],
  CancelCorporateAction: [
    ['Withdraws the corporate action on {asset} for {exDate}.', 'اقدام شرکتی {asset} برای {exDate} پس گرفته می‌شود.'],
  ],
  AmendProduct: [
    [
      'These terms of {product} change from {from} until {until}. The others stay.',
      'این مشخصات {product} از {from} تا {until} تغییر می‌کند. بقیه سر جایشان می‌مانند.',
    ],
    [
      'These terms of {product} change from {from}, for good. The others stay.',
      'این مشخصات {product} از {from} برای همیشه تغییر می‌کند. بقیه سر جایشان می‌مانند.',
    ],
  ],
  AmendContract: [
    ['Changes these terms of {symbol}. The others stay.', 'این مشخصات {symbol} تغییر می‌کند. بقیه سر جایشان می‌مانند.'],
  ],
  DelistContract: [
    ['Ends {symbol} for good, with its open orders.', 'نماد {symbol} با سفارش‌های بازش برای همیشه بسته می‌شود.'],
  ],

  GiveDeliveryNotice: [
    [
      'Account {account} gives notice to settle {quantity} of {symbol} at expiry.',
      'حساب {account} برای تسویه {quantity} قرارداد {symbol} در سررسید اعلام آمادگی می‌کند.',
    ],
    [
      'Account {account} gives notice for all of {symbol} that it holds at the deadline.',
      'حساب {account} برای همه قراردادهای {symbol} که در پایان مهلت دارد اعلام آمادگی می‌کند.',
    ],
  ],
  ExerciseOption: [
    [
      'Account {account} asks to exercise {quantity} of {symbol} today.',
      'حساب {account} اعمال {quantity} قرارداد {symbol} را برای امروز درخواست می‌کند.',
    ],
  ],
  RecordWarehouseReceipt: [
    [
      'Records that {units} units of {asset} of account {account} lie at {warehouse}. No units move.',
      'ثبت می‌شود که {units} واحد {asset} از حساب {account} در {warehouse} است. چیزی جابه‌جا نمی‌شود.',
    ],
  ],
  DescribeSeller: [
    [
      'The buyers of account {account} will be told the name {sellerName}.',
      'به خریداران حساب {account} نام {sellerName} اعلام خواهد شد.',
    ],
  ],
  FileOffClearing: [
    [
      'Records that accounts {buyer} and {seller} have settled {symbol} between themselves.',
      'ثبت می‌شود که حساب‌های {buyer} و {seller} قرارداد {symbol} را میان خود تسویه کرده‌اند.',
    ],
  ],
  RequestRollOver: [
    [
      'Account {account} asks for its undelivered {symbol} to roll forward.',
      'حساب {account} انتقال قراردادهای تحویل‌نشده {symbol} به سررسید بعد را درخواست می‌کند.',
    ],
  ],
  DisputeQuality: [
    [
      'Logs account {account}’s dispute over the goods of {symbol}.',
      'اعتراض حساب {account} به کالای {symbol} ثبت می‌شود.',
    ],
  ],

  BustTrade: [
    [
      'Voids trade {trade}, for both sides, with a mirror trade.',
      'معامله {trade} با معامله‌ای معکوس برای هر دو طرف باطل می‌شود.',
    ],
  ],
  ReverseEntry: [
    [
      'Undoes the money that was booked under the reference {reference}.',
      'وجهی که با شماره پیگیری {reference} ثبت شده برگشت می‌خورد.',
    ],
  ],
  AdjustBalance: [
    [
      'The balance of account {account} goes from {balance} to {after}, against the exchange’s own money.',
      'مانده حساب {account} در برابر وجوه خود بورس از {balance} به {after} می‌رسد.',
    ],
    [
      'Adjusts account {account} by {amount} rials, against the exchange’s own money.',
      'حساب {account} در برابر وجوه خود بورس {amount} ریال اصلاح می‌شود.',
    ],
  ],
  CorrectSettlementPrice: [
    [
      'The last day end’s price of {symbol} becomes {price}, and every position in it is marked again.',
      'قیمت تسویه آخرین روز {symbol} برابر {price} می‌شود و همه موقعیت‌هایش دوباره تسویه می‌شوند.',
    ],
  ],
  TransferPositions: [
    [
      'The position of account {account} in {symbol} goes to account {toAccount}.',
      'موقعیت حساب {account} در {symbol} به حساب {toAccount} می‌رود.',
    ],
    [
      'Every position of account {account} goes to account {toAccount}.',
      'همه موقعیت‌های حساب {account} به حساب {toAccount} می‌رود.',
    ],
  ],
  Approve: [
    [
      'Approves request {approval}: all {covers} commands that were sent together take effect.',
      'درخواست {approval} تأیید می‌شود و هر {covers} درخواستی که یکجا فرستاده شده‌اند اجرا می‌شوند.',
    ],
    [
      'Approves request {approval}. What it covers takes effect at once.',
      'درخواست {approval} تأیید و بی‌درنگ اجرا می‌شود.',
    ],
  ],
  Reject: [
    [
      'Drops request {approval}. Nothing of what it covers is done.',
      'درخواست {approval} کنار گذاشته می‌شود و چیزی از آن اجرا نمی‌شود.',
    ],
  ],

  DisputeReport: [
    ['Logs broker {broker}’s dispute of the report of {date}.', 'اعتراض کارگزار {broker} به گزارش {date} ثبت می‌شود.'],
  ],
  AnswerDispute: [
    [
      'Answers broker {broker}’s dispute of {date}. No money moves.',
      'به اعتراض کارگزار {broker} درباره {date} پاسخ داده می‌شود. وجهی جابه‌جا نمی‌شود.',
    ],
  ],
  ObjectToTrade: [
    [
      'Logs an objection to trade {trade}, which stands unless the operator voids it.',
      'اعتراض به معامله {trade} ثبت می‌شود. معامله تا ابطال راهبر معتبر است.',
    ],
  ],
  RejectObjection: [
    [
      'Trade {trade} stands, and its objections are answered.',
      'معامله {trade} معتبر می‌ماند و به اعتراض‌هایش پاسخ داده می‌شود.',
    ],
  ],

  AdvanceClock: [
    [
      'The clock moves to {at}, and every step on the way runs. It cannot move back.',
      'ساعت به {at} می‌رود و همه گام‌های میان راه اجرا می‌شوند. ساعت به عقب برنمی‌گردد.',
    ],
  ],
  ReleaseClock: [
    [
      'The clock runs every step that it missed, deadlines included.',
      'همه گام‌های جامانده، از جمله مهلت‌ها، اجرا می‌شوند.',
    ],
  ],
  IssueKey: [
    [
      'Issues the key {name}, with the access “{access}”. Its secret is shown once, in the next step.',
      'کلید {name} با دسترسی «{access}» صادر می‌شود. رمز آن تنها یک بار، در گام بعد، نمایش داده می‌شود.',
    ],
    [
      'Issues the key {name}, which may send all that its role may. Its secret is shown once, in the next step.',
      'کلید {name} با اجازه همه درخواست‌های نقش خود صادر می‌شود. رمز آن تنها یک بار، در گام بعد، نمایش داده می‌شود.',
    ],
  ],
  RevokeKey: [
    [
      'The key {name} stops working for good, and whoever uses it is signed out.',
      'کلید {name} برای همیشه از کار می‌افتد و هر که با آن وارد شده خارج می‌شود.',
    ],
  ],
  DeclareHoliday: [
    ['{product} does not trade on {date}.', '{product} در {date} معامله نمی‌شود.'],
    ['The whole market is closed on {date}.', 'کل بازار در {date} تعطیل می‌شود.'],
  ],
  RevokeHoliday: [['Withdraws the holiday of {date}.', 'تعطیلی {date} لغو می‌شود.']],
  ConfigureMarket: [
    [
      'Changes these settings of the market. The others stay.',
      'این تنظیمات بازار تغییر می‌کند. بقیه سر جایشان می‌مانند.',
    ],
  ],
  ConfigureProtections: [
    [
      'Turns these protections on or off. The others stay.',
      'این قواعد حفاظتی روشن یا خاموش می‌شوند. بقیه سر جایشان می‌مانند.',
    ],
  ],
  SetQuotas: [
    [
      'Changes these quotas of broker {broker}. What it has already stays.',
      'این سهمیه‌های کارگزار {broker} تغییر می‌کند. آنچه اکنون دارد سر جایش می‌ماند.',
    ],
  ],
  HoldDayEnd: [
    [
      'Today’s day end waits until it is released, or until 23:59.',
      'پایان امروز تا آزادسازی یا تا ساعت ۲۳:۵۹ عقب می‌افتد.',
    ],
  ],
  ReleaseDayEnd: [['The day end that is held may run.', 'پایان روزِ نگه‌داشته‌شده آزاد می‌شود.']],

  ChangeHours: [
    [
      '{product} trades from {open} to {close}, until this is lifted.',
      '{product} تا لغو این تدبیر از {open} تا {close} معامله می‌شود.',
    ],
  ],
  BarOpening: [
    [
      'On the side “{side}”, {product} takes only closing orders, until this is lifted.',
      '{product} تا لغو این تدبیر در سمت «{side}» تنها سفارش بستن می‌پذیرد.',
    ],
    [
      'On both sides, {product} takes only closing orders, until this is lifted.',
      '{product} تا لغو این تدبیر در هر دو سمت تنها سفارش بستن می‌پذیرد.',
    ],
  ],
  PrioritiseCalled: [
    [
      'In {product}, the orders of called accounts go first at their price.',
      'در {product}، سفارش حساب‌های دارای اخطاریه در قیمت خود اولویت می‌گیرد.',
    ],
  ],
  OpenCompensatory: [
    [
      'Accounts without a call may join the compensatory market of {product}.',
      'حساب‌های بدون اخطاریه هم می‌توانند وارد بازار جبرانی {product} شوند.',
    ],
  ],
  CapCompensatory: [
    [
      'No compensatory round of {product} has a band above {band}.',
      'دامنه هیچ دور بازار جبرانی {product} از {band} بیشتر نمی‌شود.',
    ],
  ],
  LimitWithdrawals: [
    [
      'No account may withdraw more than {amount} rials between two day ends.',
      'هیچ حسابی میان دو پایان روز بیش از {amount} ریال برداشت نمی‌کند.',
    ],
  ],
  WidenBand: [
    [
      'Adds {band} to the band of every contract of {product}, at once.',
      'بی‌درنگ {band} به دامنه نوسان همه قراردادهای {product} افزوده می‌شود.',
    ],
  ],
  CutWinners: [
    [
      'Closes {share} of every winning position in {product} by force, at market. This cannot be undone.',
      '{share} از هر موقعیت سودده {product} به‌اجبار و به قیمت بازار بسته می‌شود. این کار بازگشت ندارد.',
    ],
  ],
  LowerLimits: [
    [
      'Lowers the position limits of {product}. Clients’ futures above them will be closed by force.',
      'سقف موقعیت‌های باز {product} پایین می‌آید. آتی‌های مشتریان بیش از سقف به‌اجبار بسته خواهد شد.',
    ],
  ],
  CloseAllPositions: [
    [
      'Cancels every order in {product}, and ends every position of every account in it. This cannot be undone.',
      'همه سفارش‌های {product} لغو و همه موقعیت‌های همه حساب‌ها در آن بسته می‌شود. این کار بازگشت ندارد.',
    ],
  ],
  LiftMeasure: [['The measure “{measure}” no longer holds.', 'تدبیر «{measure}» لغو می‌شود.']],

  StageOpening: [
    [
      'Keeps part {part} of the opening state {load}. Nothing counts yet.',
      'بخش {part} از وضعیت آغازین {load} نگه داشته می‌شود. هنوز اثری ندارد.',
    ],
  ],
  CommitOpening: [
    [
      'Loads the opening state {load} into the market. This cannot be undone.',
      'وضعیت آغازین {load} در بازار بارگذاری می‌شود. این کار بازگشت ندارد.',
    ],
  ],
  AbandonOpening: [
    ['Drops all that is staged and not committed.', 'هر چه آماده شده و بارگذاری نشده کنار گذاشته می‌شود.'],
  ],
};

export const ORDER_EFFECTS = {
  worth: ['It is worth {worth} rials.', 'ارزش آن {worth} ریال است.'],
  stop: ['It waits until the last price reaches {stopPrice}.', 'تا رسیدن آخرین قیمت به {stopPrice} منتظر می‌ماند.'],
  total: [
    [
      'The order’s total becomes {quantity}: {filled} filled already, and {left} open.',
      'تعداد کل سفارش {quantity} می‌شود: {filled} انجام‌شده و {left} باز.',
    ],
    [
      'The order’s total becomes {quantity}, with whatever is filled already.',
      'تعداد کل سفارش، با آنچه انجام شده، {quantity} می‌شود.',
    ],
  ],
  price: ['Its price becomes {price}.', 'قیمت آن {price} می‌شود.'],
  ends: [
    'The order is cancelled: {filled} are filled already, so a total of {quantity} leaves nothing open.',
    'سفارش لغو می‌شود: {filled} قرارداد انجام شده است و با تعداد کل {quantity} چیزی باز نمی‌ماند.',
  ],
} satisfies Record<string, Phrase | Phrase[]>;

export const CAUTIONS = {
  endsOrder: [
    'This cancels the order. The quantity is the new total, and not what is to stay open.',
    'این کار سفارش را لغو می‌کند. تعداد، کلِ جدید سفارش است، نه آنچه باید باز بماند.',
  ],
  above: [
    '“{field}” is {price}, which is {move} above {basis} of {last}.',
    '«{field}» {price} است، یعنی {move} بالاتر از {basis}، {last}.',
  ],
  below: [
    '“{field}” is {price}, which is {move} below {basis} of {last}.',
    '«{field}» {price} است، یعنی {move} پایین‌تر از {basis}، {last}.',
  ],
  last: ['the last price', 'آخرین قیمت'],
  reference: ['the reference price', 'قیمت مرجع'],
  rate: [
    '“{field}” is {percent}. If you meant {typed} percent, edit it and add the sign %.',
    '«{field}» {percent} است. اگر منظورتان {typed} درصد بود، ویرایش کنید و نشانه ٪ را بیفزایید.',
  ],
} satisfies Phrases;

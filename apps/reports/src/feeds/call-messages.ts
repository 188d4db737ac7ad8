import { figures } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import type { Explained } from '@payapay/topics';

/** M3 and M11: why an account is called, in both languages. */
export function explainCall(call: Event<'MarginCalled'>): Explained {
  const { amount, funds, minimum, required, addOn, intraday, paid } = call;
  const deadline = call.deadline?.slice(0, 16);
  const message = [
    figures`${intraday ? 'Usable funds at live prices are' : 'The balance is'} ${funds} rials, `,
    figures`below the minimum of ${minimum}. Deposit ${amount} to restore the requirement of ${required}`,
    addOn > 0n ? figures` and the broker's add-on of ${addOn}.` : '.',
    paid ? figures` Of that, ${paid} has been paid since the day end.` : '',
    deadline ? ` Forced closing starts at ${deadline}.` : '',
  ];
  const messageFa = [
    figures`${intraday ? 'وجه قابل استفاده به قیمت‌های لحظه‌ای' : 'مانده حساب'} ${funds} ریال و `,
    figures`کمتر از حداقل وجه تضمین (${minimum} ریال) است. برای تأمین وجه تضمین لازم (${required} ریال)`,
    addOn > 0n ? figures` و وجه تضمین اضافی کارگزار (${addOn} ریال)` : '',
    figures`، ${amount} ریال واریز کنید.`,
    paid ? figures` از این مبلغ، ${paid} ریال پس از پایان روز واریز شده است.` : '',
    deadline ? ` بستن اجباری موقعیت‌ها از ساعت ${deadline.slice(11)} روز ${deadline.slice(0, 10)} آغاز می‌شود.` : '',
  ];
  return { message: message.join(''), messageFa: messageFa.join('') };
}

/** M9: why a broker is called. */
export function explainBrokerCall({ balance, collateral, minimum, required, call }: Event<'BrokerJudged'>): Explained {
  return {
    message:
      figures`Clients' balances of ${balance} rials and collateral of ${collateral} are below the minimum of ` +
      figures`${minimum}. ${call} restores the requirement of ${required}.`,
    messageFa:
      figures`مجموع مانده مشتریان (${balance} ریال) و وثیقه (${collateral} ریال) کمتر از حداقل وجه تضمین ` +
      figures`(${minimum} ریال) است. برای تأمین وجه تضمین لازم (${required} ریال)، ${call} ریال واریز کنید.`,
  };
}

import { figures, type Rials, type Timestamp } from '@payapay/kernel';
import type { Event, Layer } from '@payapay/messages';
import type { Explained } from '@payapay/topics';

function dueBy(deadline: Timestamp | undefined): Explained {
  if (deadline === undefined) return { message: '', messageFa: '' };
  const [date, time] = [deadline.slice(0, 10), deadline.slice(11, 16)];
  return { message: ` It is due by ${date} ${time}.`, messageFa: ` مهلت تأمین تا ساعت ${time} روز ${date} است.` };
}

/** Why a broker is called for collateral (S3, S4). The fund is named apart, since collateral does not make it up. */
export function explainCollateralCall(judged: Event<'CollateralJudged'>): Explained {
  const { cash, pledged, required, contribution, due, call } = judged;
  const [uncovered, unpaid, deadline] = [required - cash - pledged, due - contribution, dueBy(judged.deadline)];
  const message = [
    figures`The broker is called for ${call} rials.`,
    uncovered > 0n
      ? figures` Cash collateral of ${cash} and pledges that count for ${pledged} are ${uncovered} below the required ${required}.`
      : '',
    unpaid > 0n ? figures` Its contribution to the fund of ${contribution} is ${unpaid} below its due of ${due}.` : '',
    deadline.message,
  ];
  const messageFa = [
    figures`کارگزار باید ${call} ریال تأمین کند.`,
    uncovered > 0n
      ? figures` مجموع تضامین نقدی (${cash} ریال) و ارزش پذیرفته‌شده وثایق (${pledged} ریال)، ${uncovered} ریال کمتر از تضامین لازم (${required} ریال) است.`
      : '',
    unpaid > 0n
      ? figures` آورده کارگزار در صندوق تضمین (${contribution} ریال)، ${unpaid} ریال کمتر از سهم تعیین‌شده (${due} ریال) است.`
      : '',
    deadline.messageFa,
  ];
  return { message: message.join(''), messageFa: messageFa.join('') };
}

export function explainRenewedCall({ call, deadline }: Event<'CollateralCallRenewed'>): Explained {
  const due = dueBy(deadline);
  return {
    message: figures`A reversed entry leaves the broker ${call} rials short, and it is called for that.` + due.message,
    messageFa: figures`با برگشت یک سند، کارگزار ${call} ریال کسری تضامین دارد و باید آن را تأمین کند.` + due.messageFa,
  };
}

export function explainOverdueCall(call: Rials, deadline: Timestamp | undefined): Explained {
  const [date, time] = [deadline?.slice(0, 10), deadline?.slice(11, 16)];
  return {
    message:
      `The collateral call's deadline${deadline ? ` of ${date} ${time}` : ''} has passed, ` +
      figures`and ${call} rials are still short.`,
    messageFa:
      `مهلت اخطاریه تضامین${deadline ? ` (ساعت ${time} روز ${date})` : ''} گذشته ` +
      figures`و ${call} ریال هنوز تأمین نشده است.`,
  };
}

/** Where a broker's part in a loss is taken from, and where a repayment goes (F6, F7). */
const pocketOf = (layer: Layer): [en: string, fa: string] =>
  layer === 'assessment'
    ? ['cash collateral', 'تضامین نقدی شما']
    : ['contribution to the fund', 'آورده شما در صندوق تضمین'];

export function explainShare(
  { type, defaulter, layer, amount }: Event<'LossShared' | 'LossRepaid'>,
  loss: Rials,
): Explained {
  const [pocket, pocketFa] = pocketOf(layer);
  const whole = figures`The default of ${defaulter} left a loss of ${loss} rials.`;
  const wholeFa = figures`نکول کارگزار ${defaulter} زیانی برابر ${loss} ریال بر جای گذاشت.`;
  return type === 'LossShared'
    ? {
        message: figures`${whole} Of that, ${amount} is taken from your ${pocket}.`,
        messageFa: figures`${wholeFa} از این مبلغ، ${amount} ریال از ${pocketFa} برداشته شد.`,
      }
    : {
        message: figures`${whole} Of your part, ${amount} is repaid to your ${pocket}.`,
        messageFa: figures`${wholeFa} از سهم شما، ${amount} ریال به ${pocketFa} بازگردانده شد.`,
      };
}

import { Controller, Inject, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { IMPORT_KINDS } from '@payapay/import/arguments';
import { maySend } from '@payapay/messages';
import { Problem } from '@payapay/operations';
import type { Answer, RoutePath } from '@payapay/routes';
import { type Encoded, encoded, Endpoint } from '../access/endpoint';
import type { AdmittedRequest } from '../access/key.guard';
import { Asked } from '../parameters';
import { FileReaders } from './file-readers';
import { BANK_ANSWER, BankParameters, FileBody, ImportParameters, PositionsParameters } from './parameters';

type Read<Path extends RoutePath> = Promise<Encoded<Answer<Path>>>;

@ApiTags('Files')
@Controller()
export class FilesController {
  constructor(@Inject(FileReaders) private readonly readers: FileReaders) {}

  @Endpoint('/v1/files/import', "A file's commands, ready to send, or all its faults", 'Nothing changes.')
  @FileBody('The file')
  async import(@Req() request: AdmittedRequest, @Asked() options: ImportParameters): Read<'/v1/files/import'> {
    const [{ role }, { kind }] = [request.caller, options];
    const type = kind === BANK_ANSWER ? 'ConfirmPayment' : IMPORT_KINDS[kind];
    if (!maySend(role, type)) throw new Problem('forbidden', `A key of the role ${role} may not send ${type}`, 'kind');
    return encoded(await this.readers.read(request, 'import', options));
  }

  @Endpoint('/v1/files/bank', "A bank statement against the market's entries, line by line", 'Nothing changes.')
  @FileBody("The bank's statement")
  async bank(@Req() request: AdmittedRequest, @Asked() options: BankParameters): Read<'/v1/files/bank'> {
    return encoded(await this.readers.read(request, 'bank', options));
  }

  @Endpoint('/v1/files/positions', "A file of positions against the market's", 'Nothing changes.')
  @FileBody('The positions')
  async positions(@Req() request: AdmittedRequest, @Asked() options: PositionsParameters): Read<'/v1/files/positions'> {
    return encoded(await this.readers.read(request, 'positions', options));
  }
}

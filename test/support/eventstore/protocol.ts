import { Empty, type StreamIdentifier, UUID } from '@eventstore/db-client/generated/shared_pb';
import { type AppendReq, AppendResp, ReadReq, ReadResp } from '@eventstore/db-client/generated/streams_pb';
import { known } from '@payapay/kernel';
import type { Expectation, KeptEvent, Outcome, Streams } from './streams';

export interface Append {
  stream: string;
  expected: Expectation;
  events: KeptEvent[];
  /** What counts against the limit on an append: data, metadata and type names. */
  bytes: number;
}

const TICKS_PER_MILLISECOND = 10_000n;

export const nameOf = (identifier: StreamIdentifier | undefined): string =>
  Buffer.from(known(identifier, "a stream's name").getStreamName_asU8()).toString();

function expectationOf(options: AppendReq.Options): Expectation {
  if (options.hasRevision()) return Number(options.getRevision());
  if (options.hasNoStream()) return -1;
  return options.hasStreamExists() ? 'exists' : 'any';
}

/** An append comes as its options and then its events. */
export function appendOf([first, ...rest]: AppendReq[]): Append {
  const options = known(first?.getOptions(), "an append's options");
  let bytes = 0;
  const events = rest.map((request): KeptEvent => {
    const message = known(request.getProposedMessage(), 'an event');
    const [data, metadata] = [Buffer.from(message.getData_asU8()), Buffer.from(message.getCustomMetadata_asU8())];
    const type = known(message.getMetadataMap().get('type'), "an event's type");
    bytes += data.length + metadata.length + type.length;
    return {
      id: known(message.getId(), "an event's id").getString(),
      type,
      contentType: known(message.getMetadataMap().get('content-type'), "an event's content type"),
      data: data.toString('base64'),
      metadata: metadata.toString('base64'),
      created: Date.now(),
    };
  });
  return { stream: nameOf(options.getStreamIdentifier()), expected: expectationOf(options), events, bytes };
}

/** A wrong revision is a reply, and no gRPC error. */
export function replyTo({ expected }: Append, { accepted, revision }: Outcome): AppendResp {
  if (accepted) return new AppendResp().setSuccess(new AppendResp.Success().setCurrentRevision(String(revision)));
  const wrong = new AppendResp.WrongExpectedVersion();
  if (revision < 0) wrong.setCurrentNoStream(new Empty());
  else wrong.setCurrentRevision(String(revision));
  if (typeof expected !== 'number') wrong.setExpectedStreamExists(new Empty());
  else if (expected < 0) wrong.setExpectedNoStream(new Empty());
  else wrong.setExpectedRevision(String(expected));
  return new AppendResp().setWrongExpectedVersion(wrong);
}

function recorded(event: KeptEvent, stream: StreamIdentifier | undefined, revision: number): ReadResp {
  const record = new ReadResp.ReadEvent.RecordedEvent()
    .setId(new UUID().setString(event.id))
    .setStreamIdentifier(stream)
    .setStreamRevision(String(revision))
    .setData(Buffer.from(event.data, 'base64'))
    .setCustomMetadata(Buffer.from(event.metadata, 'base64'));
  record
    .getMetadataMap()
    .set('type', event.type)
    .set('content-type', event.contentType)
    .set('created', String(BigInt(event.created) * TICKS_PER_MILLISECOND));
  return new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(record).setNoPosition(new Empty()));
}

/** The replies to a read of one stream. Its first revision is inclusive. */
export function* repliesTo(request: ReadReq, streams: Streams): Generator<ReadResp> {
  const options = known(request.getOptions(), "a read's options");
  const from = known(options.getStream(), 'the stream to read');
  const identifier = from.getStreamIdentifier();
  const found = streams.read(nameOf(identifier));
  if (!found) {
    yield new ReadResp().setStreamNotFound(new ReadResp.StreamNotFound().setStreamIdentifier(identifier));
    return;
  }
  const { events, first } = found;
  const step = options.getReadDirection() === ReadReq.Options.ReadDirection.BACKWARDS ? -1 : 1;
  const asked = from.hasEnd() ? Infinity : Number(from.getRevision());
  let revision = step < 0 ? Math.min(asked, events.length - 1) : Math.max(asked, first);
  for (let left = Number(options.getCount()); left > 0; left--, revision += step) {
    const event = events[revision];
    if (!event || revision < first) return;
    yield recorded(event, identifier, revision);
  }
}

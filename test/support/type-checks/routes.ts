// It only has to compile: each mistake here must stay a type error.
import { EVERY_ROLE, query } from '@payapay/api';
import { Endpoint } from '@payapay/apps/gateway/http';
import type { Answer } from '@payapay/routes';
import { flag } from '@payapay/schema';

export class Handlers {
  @Endpoint('/health', 'The declared answer')
  right(): Answer<'/health'> {
    return { alive: true };
  }

  // @ts-expect-error It gives another route's answer.
  @Endpoint('/health', 'Another shape')
  wrong(): Answer<'/ready'> {
    return { ready: true };
  }

  // @ts-expect-error Any text is not the JSON of the answer.
  @Endpoint('/health', 'Text')
  text(): string {
    return 'alive';
  }
}

const { label, askedBy, answer, cost, ...others } = {
  label: ['A label', 'برچسب'] as const,
  fields: {},
  answer: flag,
  mayFindNothing: false,
  cost: 'small' as const,
  askedBy: EVERY_ROLE,
};

const rest = { ...others, cost };

export const queries = [
  query({ ...rest, label, askedBy, answer }),
  // @ts-expect-error It has no label.
  query({ ...rest, askedBy, answer }),
  // @ts-expect-error It does not say who may ask it.
  query({ ...rest, label, answer }),
  // @ts-expect-error It does not say what it costs.
  query({ ...others, label, askedBy, answer }),
  // @ts-expect-error It has no answer.
  query({ ...rest, label, askedBy }),
];

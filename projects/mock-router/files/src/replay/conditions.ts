import { inject } from '@angular/core';
import {
  type MockHandler,
  type MockRequest,
  type MockRoute,
  MockRouter,
  ɵnote as note,
  sequence,
} from 'ngx-mock-router';
import type { Answer, ChooseAnswers } from '../folder/choose-answers';
import { countMet } from './count-met';
import { type Asked, describeRequest } from './describe-request';
import { findTakes, type Take, toTake } from './find-takes';
import { hostUrls, segmentsOf } from './host-urls';
import { Playback } from './playback';
import { sentBody } from './sent-body';

type PlaybackOf = (...call: Parameters<MockHandler>) => Playback;

const MOST_NAMED = 5;

/** The one matcher of mock folders and replays. The routes that it makes are of one recording. */
export function conditions(): ChooseAnswers {
  const playbacks = new WeakMap<MockRouter, Playback>();
  // A sequence belongs to an injector, and `reset()` rewinds it.
  const isAtStart = sequence(
    () => true,
    () => false,
  );
  const playbackOf: PlaybackOf = (request, context) => {
    const router = inject(MockRouter);
    if (isAtStart(request, context)) playbacks.set(router, new Playback());
    return playbacks.get(router) as Playback;
  };

  return (plain, answers) => {
    const handler = chooser(plain, answers, playbackOf);
    const alwaysAnswers = answers.some(({ recorded, isFallback }) => recorded ?? isFallback);
    const route: MockRoute = {
      ...plain,
      handler,
      variants: {
        ...plain.variants,
        default: {
          handler,
          description: 'The answer that fits the request',
          preview: answers[0].preview,
        },
      },
      when: alwaysAnswers ? plain.when : whenOneFits(plain, answers),
    };
    return [route, ...hostUrls(route.url, answers).map((url) => ({ ...route, url }))];
  };
}

/** It is no function, so that a miss can say which files the request did not fit. */
function whenOneFits({ when }: MockRoute, answers: readonly Answer[]): MockRoute['when'] {
  const files = answers.map(({ file }) => `"${file}"`).slice(0, MOST_NAMED);
  const fits = {
    needs: `the "when" in the meta file of ${files.join(' or ')}`,
    test: (request: MockRequest) =>
      (typeof when !== 'function' || when(request)) && !!bestMet(answers, request),
  };
  return { ɵconditions: [fits] } as MockRoute['when'];
}

function chooser(
  route: MockRoute,
  answers: readonly Answer[],
  playbackOf: PlaybackOf,
): MockHandler {
  const depth = segmentsOf(route.url).length;
  const fallback = answers.find(({ isFallback }) => isFallback);
  const headerNames = new Set(
    answers.flatMap(({ recorded }) => Object.keys(recorded?.headers ?? {})),
  );
  let all: Take[] | undefined;

  return (request, context) => {
    all ??= answers.filter(({ recorded }) => recorded).map((answer) => toTake(answer, depth));
    const chosen = bestMet(answers, request) ?? (all.length ? undefined : fallback);
    if (chosen) return chosen.handler(request, context);

    const sent = [...headerNames].filter((name) => request.headers.has(name));
    const headers = Object.fromEntries(
      sent.map((name) => [name, `${request.headers.getAll(name)}`]),
    );
    const asked = describeRequest(
      { url: request.urlWithParams, body: sentBody(request), headers },
      depth,
    );
    const isWrite = writes(request.method, asked);
    const { takes, differences } = findTakes(all, asked, isWrite);
    const isExact = !differences.length;
    if (!isExact && fallback) return fallback.handler(request, context);

    const peek = request.method === 'HEAD' && route.method !== 'HEAD';
    const steps = takes.flatMap((take) => take.steps);
    const { answer } = playbackOf(request, context).next(steps, { isExact, isWrite, peek });
    if (!isExact) note(context, notRecorded(answer, differences));
    return answer.handler(request, context);
  };
}

/** Of the answers whose conditions hold, the first that has the most. */
function bestMet(answers: readonly Answer[], request: MockRequest): Answer | undefined {
  const counts = answers.map(({ when }) => (when ? countMet(when, request) : -1));
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  return answers[counts.indexOf(most)];
}

/** GraphQL reads by POST too. */
function writes(method: string, { body }: Asked): boolean {
  if (/^(?:GET|HEAD|OPTIONS|QUERY|SEARCH|PROPFIND|REPORT)$/.test(method)) return false;
  const document = body?.get('body.query') ?? body?.get('body.0.query');
  if (document !== undefined) return /\bmutation\b/.test(document);
  return !body?.has('body.operationName');
}

function notRecorded({ file }: Answer, differences: readonly string[]): string {
  const more = differences.length - MOST_NAMED;
  const list = differences.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
  return `This request was not recorded, so it got the nearest answer, "${file}". They differ in ${list}.`;
}

import { HttpClient, provideHttpClient } from '@angular/common/http';
import { importProvidersFrom, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { HttpClientInMemoryWebApiModule } from 'angular-in-memory-web-api';
import { provideMockRouter } from 'ngx-mock-router';
import { catchError, lastValueFrom, map, of } from 'rxjs';
import { fromDb, MockDbOptions } from '../public-api';

@Injectable()
class Data {
  createDb() {
    return {
      heroes: [
        { id: 12, name: 'Dr. Frost' },
        { id: 13, name: 'Maple' },
        { id: 21, name: 'Magnolia' },
      ],
      codes: [{ id: '10', name: 'Ten' }],
      nobodies: [] as { id: number }[],
    };
  }

  genId(rows: { id: number }[], name: string) {
    return name === 'codes' ? 'new' : Math.max(10, ...rows.map(({ id }) => id)) + 1;
  }
}

type Step = [method: string, path: string, body?: object];

/** The answers to some steps, and then all rows. The two apps differ in their provider alone. */
async function run(isReal: boolean, steps: Step[], config = {}, options: MockDbOptions = {}) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [
      provideHttpClient(),
      isReal
        ? importProvidersFrom(HttpClientInMemoryWebApiModule.forRoot(Data, { delay: 0, ...config }))
        : provideMockRouter({
            prefix: 'api',
            routes: fromDb(new Data(), options),
            delay: 0,
            logResponse: false,
          }),
    ],
  });
  const answers = [];
  const lists = ['heroes', 'codes', 'nobodies'].map((name): Step => ['GET', `api/${name}`]);
  for (const [method, url, body] of [...steps, ...lists]) {
    const answer = TestBed.inject(HttpClient)
      .request(method, url, { body, observe: 'response' })
      .pipe(
        map(({ status, body }) => [status, body]),
        catchError(({ status, body, error }) => of([status, Object.keys(body ?? error ?? {})])),
      );
    answers.push(await lastValueFrom(answer));
  }
  return answers;
}

describe('the in-memory-web-api dialect beside the real package', () => {
  const reads = `heroes/13 heroes/99 codes/10 heroes/?name=ma heroes/?id=1 heroes?name=^m&name=e$ heroes?name=
    heroes?name=r.%20f heroes?name=m&id=2 heroes?unknown=x heroes?_limit=1 heroes?q=maple heroes?name=(`;

  it.each<Step[]>([
    ...reads.split(/\s+/).map((path): Step[] => [['GET', `api/${path}`]]),
    [['POST', 'api/heroes', { name: 'New' }]],
    [['POST', 'api/heroes', { id: 40, name: 'Own id' }]],
    [['POST', 'api/heroes', { id: 13, name: 'Again' }]],
    [['POST', 'api/heroes/50', { name: 'Id in the URL' }]],
    [['POST', 'api/heroes/50', { id: 51 }]],
    [['POST', 'api/nobodies', {}]],
    [['POST', 'api/codes', {}]],
    [['PUT', 'api/heroes', { id: 13, name: 'Put' }]],
    [['PUT', 'api/heroes/13', { id: 13 }]],
    [['PUT', 'api/heroes/13', { id: 12 }]],
    [['PUT', 'api/heroes/13', { name: 'No id' }]],
    [['PUT', 'api/heroes', { name: 'No id' }]],
    [['PUT', 'api/heroes', { id: 60, name: 'Unknown' }]],
    [['DELETE', 'api/heroes/13']],
    [['DELETE', 'api/heroes/99']],
    [
      ['DELETE', 'api/heroes/13'],
      ['POST', 'api/nobodies', {}],
      ['POST', 'commands/resetdb', {}],
    ],
    [
      ['DELETE', 'api/codes/10'],
      ['GET', '/commands/resetdb'],
    ],
    [
      ['DELETE', 'api/heroes/13'],
      ['POST', 'commands/resetDb', {}],
    ],
  ])('agrees on %j', async (...steps) => {
    expect(await run(false, steps)).toEqual(await run(true, steps));
  });

  it.each<[object, MockDbOptions, Step]>([
    [
      { dataEncapsulation: true },
      { wrap: { response: 'data' }, envelope: ({ items }) => ({ data: items }) },
      ['POST', 'api/heroes', {}],
    ],
    [{ put204: false }, { responses: { replace: 200 } }, ['PUT', 'api/heroes', { id: 12 }]],
    [{ post409: true }, { upsert: ['PUT'] }, ['POST', 'api/heroes', { id: 12 }]],
    [{ put404: true }, { upsert: ['POST'] }, ['PUT', 'api/heroes', { id: 99 }]],
    [{ delete404: true }, { responses: { error: () => ({}) } }, ['DELETE', 'api/heroes/99']],
    [
      { caseSensitiveSearch: true },
      { filters: { '*': { test: (value, text) => new RegExp(text).test(String(value)) } } },
      ['GET', 'api/heroes?name=^M|frost'],
    ],
  ])('has options for %j', async (config, options, step) => {
    expect(await run(false, [step], {}, options)).toEqual(await run(true, [step], config));
  });

  it.each<[string, Step[], unknown, unknown]>([
    ['PATCH', [['PATCH', 'api/heroes/13', {}]], [200, { id: 13, name: 'Maple' }], [405, ['error']]],
    [
      'the id of a removed row',
      [
        ['DELETE', 'api/heroes/21'],
        ['POST', 'api/heroes', {}],
      ],
      [201, { id: 22 }],
      [201, { id: 14 }],
    ],
  ])('differs on purpose for %s', async (_, steps, here, there) => {
    const last = async (isReal: boolean) => (await run(isReal, steps))[steps.length - 1];
    expect([await last(false), await last(true)]).toEqual([here, there]);
  });
});

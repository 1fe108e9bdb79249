import {
  HttpClientTestingModule,
  HttpTestingController,
  type TestRequest,
} from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { NEVER } from 'rxjs';
import { appRoutes } from '../app-routes';
import { LiveOrders } from '../orders/live-orders';
import type { Order } from '../orders/order';
import { SESSION_COOKIE } from '../session/session';

const payload = { name: 'Zoë', email: 'zoe@example.com', role: 'clerk' };
export const TOKEN = `header.${Buffer.from(JSON.stringify(payload)).toString('base64url')}.signature`;

export function anOrder(changes: Partial<Order> = {}): Order {
  return {
    id: 7,
    customer: 'Ada Example',
    email: 'ada@example.com',
    address: '1 Sample Street',
    status: 'paid',
    placedAt: '2026-06-30T12:00:00Z',
    lines: [{ product: 'Desk lamp', quantity: 2, price: 1250 }],
    total: 2500,
    ...changes,
  };
}

/** Opens a screen of the app with no mock router: the spec answers each request itself. */
export async function openScreen(url: string, token = TOKEN) {
  document.cookie = `${SESSION_COOKIE}=${token}; Path=/`;
  TestBed.configureTestingModule({
    imports: [HttpClientTestingModule],
    providers: [
      provideRouter(appRoutes, withComponentInputBinding()),
      { provide: LiveOrders, useValue: { follow: () => NEVER } },
    ],
  });
  const harness = await RouterTestingHarness.create(url);
  const http = TestBed.inject(HttpTestingController);
  const root: HTMLElement = harness.fixture.nativeElement;

  // whenStable() would wait for the very requests that the spec has yet to answer.
  async function settle() {
    for (let round = 0; round < 2; round++) {
      await new Promise((resolve) => setTimeout(resolve));
      TestBed.tick();
    }
  }

  function request(method: string, path: string): TestRequest {
    return http.expectOne((sent) => sent.method === method && sent.url === path);
  }

  function find<Found extends Element = HTMLElement>(selector: string): Found {
    const found = root.querySelector<Found>(selector);
    if (!found) throw new Error(`The screen has no ${selector}.`);
    return found;
  }

  await settle();
  return {
    http,
    request,
    find,
    settle,
    url: () => TestBed.inject(Router).url,
    text: () => root.textContent.replace(/\s+/g, ' '),
    async answer(method: string, path: string, body: object | null, status = 200, headers = {}) {
      const pending = request(method, path);
      pending.flush(body, { status, statusText: 'Any', headers });
      await settle();
      return pending.request;
    },
    async click(label: string) {
      const buttons = [...root.querySelectorAll('button')];
      const found = buttons.find(({ textContent }) => textContent.trim().startsWith(label));
      if (!found) throw new Error(`The screen has no button "${label}".`);
      found.click();
      await settle();
    },
    type(selector: string, value: string) {
      Object.assign(find(selector), { value }).dispatchEvent(new Event('input'));
    },
  };
}

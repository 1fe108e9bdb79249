import { http, HttpResponse } from 'msw';
import { setupWorker } from 'msw/browser';

export async function provide({ users }) {
  const worker = setupWorker(http.get('/api/users/:id', () => HttpResponse.json(users.at(-1))));
  await worker.start({ quiet: true, onUnhandledFrame: 'bypass' });
  return [];
}

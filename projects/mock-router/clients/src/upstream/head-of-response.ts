import type { ResponseHead } from '../calls/receiver';

export function headOfResponse(response: Response): ResponseHead {
  const { status, statusText, url, redirected, type } = response;
  const headers = Object.fromEntries(response.headers);
  // Node's fetch shows it, and a browser's does not.
  delete headers['set-cookie'];
  return { status, statusText, headers, url, redirected, type };
}

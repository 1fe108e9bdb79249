import type { MockRouter } from 'ngx-mock-router';
import type { Site } from './route-url';

export function siteOf({ document, location }: Window, { prefix }: MockRouter): Site {
  const baseHref = document.querySelector('base')?.getAttribute('href');
  return { prefix, pageUrl: location.href, baseHref };
}

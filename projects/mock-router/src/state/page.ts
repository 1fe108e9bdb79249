import { DOCUMENT, isPlatformBrowser, PlatformLocation } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';
import { MOCK_CONFIG } from '../contract/mock-config';
import { type Locate, locator, type Place } from '../routing/locate';
import { parsePrefix } from '../routing/parse-pattern';

const FALLBACK_URL = 'http://localhost/';

/** Where the app runs, in a browser or on the server, and what its URLs mean there. */
export class Page {
  /** Absent on the server. */
  readonly document = isPlatformBrowser(inject(PLATFORM_ID)) ? inject(DOCUMENT) : undefined;
  readonly prefix = parsePrefix(inject(MOCK_CONFIG).prefix ?? '');
  /** The site is `mock-router serve`, behind which there is nothing but the proxy. */
  declare isMockServer?: boolean;
  readonly #location = this.document ? undefined : inject(PlatformLocation);
  #site?: { base: string; locate: Locate };

  locate(url: string, method?: string): Place {
    const base = this.document?.baseURI ?? this.#location?.href ?? '';
    if (base !== this.#site?.base) this.#site = { base, locate: this.#createLocator() };
    return this.#site.locate(url, method);
  }

  #createLocator(): Locate {
    const { document } = this;
    const href = (document?.location ?? this.#location)?.href ?? '';
    const pageUrl = /^[\w+.-]+:\/\//.test(href) ? href : FALLBACK_URL;
    const baseHref = document
      ? document.querySelector('base')?.getAttribute('href')
      : this.#location?.getBaseHrefFromDOM();
    return locator({ pageUrl, baseHref, prefix: this.prefix });
  }
}

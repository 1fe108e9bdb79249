import { phrases } from './phrases';

export interface Standard {
  readonly code: string;
  readonly name: string;
}

const table = (text: string): readonly Standard[] =>
  phrases(text).map((it) => ({ code: it.split(' ')[0], name: it.slice(it.indexOf(' ') + 1) }));

/** Things whose codes are set by ISO. Apps look them up, for a flag or to format a price. */
const STANDARDS = new Map(
  Object.entries({
    country: table(`
      US United States | GB United Kingdom | DE Germany | FR France | ES Spain | IT Italy | PT Portugal
      NL Netherlands | SE Sweden | NO Norway | DK Denmark | FI Finland | PL Poland | AT Austria
      CH Switzerland | IE Ireland | CA Canada | MX Mexico | BR Brazil | AR Argentina | JP Japan
      IN India | AU Australia | NZ New Zealand | ZA South Africa | KE Kenya`),
    currency: table(`
      USD US Dollar | EUR Euro | GBP Pound Sterling | JPY Yen | CHF Swiss Franc | CAD Canadian Dollar
      AUD Australian Dollar | NZD New Zealand Dollar | SEK Swedish Krona | NOK Norwegian Krone
      DKK Danish Krone | PLN Zloty | CZK Czech Koruna | HUF Forint | BRL Brazilian Real
      MXN Mexican Peso | INR Indian Rupee | ZAR Rand | SGD Singapore Dollar | HKD Hong Kong Dollar
      KRW Won | THB Baht | TRY Turkish Lira | KES Kenyan Shilling | CLP Chilean Peso | COP Colombian Peso`),
    language: table(`
      en English | de German | fr French | es Spanish | it Italian | pt Portuguese | nl Dutch
      sv Swedish | da Danish | fi Finnish | pl Polish | cs Czech | hu Hungarian | el Greek | tr Turkish
      uk Ukrainian | ar Arabic | he Hebrew | hi Hindi | ja Japanese | ko Korean | zh Chinese | th Thai
      vi Vietnamese | id Indonesian | sw Swahili`),
  }),
);

export function standardsFor(kind: string): readonly Standard[] | undefined {
  return STANDARDS.get(kind.split(' ').at(-1) ?? '');
}

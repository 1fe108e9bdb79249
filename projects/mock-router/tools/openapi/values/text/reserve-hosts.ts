const RESERVED = /(?:^|\.)(?:example(?:\.(?:com|org|net))?|test|invalid|localhost)$/i;

/** Moves the URLs and mail addresses in a text to `example.com`, so that none reaches anyone. */
export function reserveHosts(text: string): string {
  return text.replace(
    /(\b(?:https?|wss?|ftp):\/\/(?:[^\s/@]*@)?|(?<=[\w.+-])@(?=[a-z\d.-]+\.[a-z]{2,})|^(?=www\.))([a-z\d-]+(?:\.[a-z\d-]+)+)/gi,
    (all, start: string, host: string) => (RESERVED.test(host) ? all : `${start}example.com`),
  );
}

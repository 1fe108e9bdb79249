import type { App } from './find-app';

/** The command that runs this set-up again, now that the package is installed. */
export function setUpCommand({ isNx }: App): string {
  return isNx ? 'nx g ngx-mock-router:ng-add' : 'ng add ngx-mock-router';
}

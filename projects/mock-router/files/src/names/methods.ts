import { ɵMETHODS } from 'ngx-mock-router';

export function isMethod(word: string): boolean {
  return (ɵMETHODS as readonly string[]).includes(word.toUpperCase());
}

export function isStatus(word: string): boolean {
  return /^[2-5]\d\d$/.test(word);
}

import type { Site } from '../random/site';
import { PEOPLE, personOf } from './person-of';

const COLORS = ['#47a', '#286', '#b53', '#85a', '#278', '#a46', '#a72', '#567'];

export const PICTURE =
  /\b(?:image|img|photo|picture|pic|avatar|thumbnail|thumb|logo|icon|cover|banner|poster|screenshot|favicon|background)(?: (?:small|medium|large))?(?: (?:url|uri|src|link|href|path))?$/;

/** A `data:` URL, which shows with no network; then smaller ones, for a short `maxLength`. */
export function pictures({ field, cell, holder }: Site): string[] {
  const color = cell.deal(COLORS);
  const isFace = /avatar|profile/.test(field) || PEOPLE.test(holder.kind);
  const drawing = isFace ? initials(holder) : landscape(cell.series().int(14, 50));
  const size = isFace ? 'width="256" height="256" viewBox="0 0 64 64"' : 'viewBox="0 0 64 48"';
  return [
    svg(size, `<path d="M0 0h64v64H0" fill="${color}"/><g fill="#fff">${drawing}</g>`),
    svg('viewBox="0 0 1 1"', `<path d="M0 0h1v1H0" fill="${color}"/>`),
    // One grey pixel.
    'data:image/gif;base64,R0lGODlhAQABAIAAAJmZmQAAACwAAAAAAQABAAACAkQBADs=',
  ];
}

function initials(holder: Site['holder']): string {
  const { first, last } = personOf(holder);
  const letters = `${first[0]}${last[0]}`.replace(/\P{L}/gu, '').toUpperCase();
  return `<text x="32" y="41" font-size="26" font-family="sans-serif" text-anchor="middle">${letters}</text>`;
}

function landscape(sun: number): string {
  return `<circle cx="${sun}" cy="13" r="5"/><path d="M0 48l20-24 14 16 10-9 20 17" opacity=".6"/>`;
}

/** In base64, which also works inside CSS's `url()`. */
function svg(size: string, content: string): string {
  const text = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`;
  return `data:image/svg+xml;base64,${Buffer.from(text).toString('base64')}`;
}

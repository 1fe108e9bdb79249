import type { Site } from '../random/site';
import * as sentences from '../vocabulary/sentences';
import { GOODS, WRITINGS } from './name-of';
import { PEOPLE } from './person-of';

const TALK = /\b(?:comment|review|reply|message|feedback|chat)$/;

/** A description, a note or the body of a text, in the tone of what holds it. */
export function prose({ field, cell, holder: { kind } }: Site): string {
  if (TALK.test(kind) || /\b(?:comment|review|feedback)$/.test(field)) {
    return cell.deal(sentences.COMMENTS);
  }
  if (WRITINGS.test(kind)) {
    if (!/\b(?:body|content|text|markdown|html)$/.test(field)) return cell.deal(sentences.TEASERS);
    const story = Array.from({ length: 8 }, (_, i) => cell.item(i).deal(sentences.STORY));
    return `${story.slice(0, 4).join(' ')}\n\n${story.slice(4).join(' ')}`;
  }
  if (/\b(?:visit|treatment|consultation)$/.test(kind)) return cell.deal(sentences.VISIT_NOTES);
  if (/\bbio(?:graphy)?$/.test(field) || (PEOPLE.test(kind) && !/note/.test(field))) {
    return cell.deal(sentences.BIOS);
  }
  return cell.deal(GOODS.test(kind) ? sentences.PRODUCT_NOTES : sentences.REMARKS);
}

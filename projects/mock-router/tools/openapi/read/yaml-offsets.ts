import type { Event } from 'js-yaml';
import type { Place } from '../../../files/src/config/rule';
import { yamlLibrary } from './yaml-library';

interface Spot {
  readonly below: Map<string, Spot>;
  key?: number;
  value?: number;
}

/** The offset of the value, or the key, at each place; else of the nearest value around it. */
export function yamlOffsets(
  text: string,
  events: readonly Event[],
  wanted: readonly { place: Place; isKey?: boolean }[],
): number[] {
  const root: Spot = { below: new Map() };
  const trails = wanted.map(({ place }) => {
    const trail = [root];
    for (const step of place.map(String)) {
      const { below } = trail[trail.length - 1];
      const spot = below.get(step) ?? { below: new Map() };
      below.set(step, spot);
      trail.push(spot);
    }
    return trail;
  });
  mark(text, events, root);
  return trails.map((trail, i) => {
    const spot = trail.reverse().find((it) => it.value !== undefined);
    return (wanted[i].isKey ? spot?.key : undefined) ?? spot?.value ?? 0;
  });
}

function mark(text: string, events: readonly Event[], root: Spot): void {
  const { EVENT_ID, getScalarValue, SCALAR_STYLE } = yamlLibrary();
  const quoted: unknown[] = [SCALAR_STYLE.SINGLE_QUOTED, SCALAR_STYLE.DOUBLE_QUOTED];
  const startOf = (event: Event): number | undefined => {
    if ('start' in event) return event.start;
    if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
    if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0) return undefined;
    return event.valueStart - Number(quoted.includes(event.style));
  };
  // The first event opens the document.
  let next = 1;
  const visit = (spot?: Spot): void => {
    const event = events[next++];
    if (spot) spot.value = startOf(event) ?? spot.key;
    if (event.type !== EVENT_ID.MAPPING && event.type !== EVENT_ID.SEQUENCE) return;
    for (let index = 0; events[next].type !== EVENT_ID.POP; index++) {
      if (event.type === EVENT_ID.SEQUENCE) {
        visit(spot?.below.get(String(index)));
        continue;
      }
      const key = events[next];
      const member =
        key.type === EVENT_ID.SCALAR ? spot?.below.get(getScalarValue(text, key)) : undefined;
      if (member) member.key = startOf(key);
      visit();
      visit(member);
    }
    next++;
  };
  if (events.length > 1) visit(root);
}

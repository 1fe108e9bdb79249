import { DestroyRef, inject, Injectable } from '@angular/core';

/** By `KeyboardEvent.key`. A command that returns `false` leaves the key to an outer component. */
export type KeyMap = Record<string, (() => unknown) | undefined>;

const TEXT_FIELD = 'textarea, select, input:not([type=checkbox], [type=range])';
const PRESSABLE = 'button, input';

/** The commands of the components on screen. The one that appeared last is asked first. */
@Injectable({ providedIn: 'root' })
export class Keys {
  private maps: KeyMap[] = [];

  /** Call it in a component's constructor: the commands leave with the component. */
  add(map: KeyMap): void {
    this.maps = [map, ...this.maps];
    inject(DestroyRef).onDestroy(() => (this.maps = this.maps.filter((other) => other !== map)));
  }

  handle(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, isComposing, defaultPrevented } = event;
    // Some layouts need AltGr, which Windows reports as Ctrl+Alt, to type "/" or "?".
    const isChord = (ctrlKey || metaKey || altKey) && !event.getModifierState('AltGraph');
    if (isChord || isComposing || defaultPrevented || belongsToControl(event)) return;
    if (this.maps.some((map) => map[key] && map[key]() !== false)) event.preventDefault();
  }
}

export function isTextField(target: EventTarget | null): boolean {
  return (target as Element).matches(TEXT_FIELD);
}

function belongsToControl({ key, target }: KeyboardEvent): boolean {
  const element = target as Element;
  if (isTextField(element)) return true;
  if (key === 'Enter' || key === ' ') return element.matches(PRESSABLE);
  return /^(Arrow|Page|Home|End)/.test(key) && element.matches('[type=range], [data-scrolls]');
}

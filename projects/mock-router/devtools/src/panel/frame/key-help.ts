import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { PANEL_HOST } from '../runtime/panel-host';

type Line = [keys: string, effect: string];

const CLOSING: Line[] = [
  ['Esc', 'Back, then close'],
  ['Alt+Shift+M', 'Open or close the panel'],
];

const groupsWith = (leaving: Line[]): [title: string, lines: Line[]][] => [
  [
    'Everywhere',
    [
      ['1 2 3 4', 'Switch view'],
      ['j k ↓ ↑', 'Next, previous row'],
      ['Home End', 'First, last row'],
      ['PgUp PgDn', 'A page up, down'],
      ['Enter', 'Open the detail'],
      ['/', 'Search'],
      ['n N', 'Next, previous match'],
      ['?', 'This help'],
      ...leaving,
    ],
  ],
  [
    'Routes',
    [
      ['Space', 'Turn on or off'],
      ['← →', 'Previous, next variant'],
      ['d', 'Toggle the delay'],
      ['5', 'Toggle 500'],
      ['r', 'Toggle the real backend'],
      ['y', 'Copy the preview'],
    ],
  ],
  [
    'Requests',
    [
      ['Space', 'Toggle the detail'],
      ['← →', 'Switch part of the detail'],
      ['y', 'Copy the body'],
      ['Y', 'Copy as curl'],
      ['e', 'Export'],
      ['c', 'Clear the log'],
    ],
  ],
  [
    'Data',
    [
      ['Space', 'Toggle the detail'],
      ['← →', 'Previous, next collection'],
      ['y', 'Copy the row'],
      ['e', 'Download the rows'],
      ['Ctrl+Enter', 'Save an edit'],
    ],
  ],
  [
    'Sockets',
    [
      ['w', 'Go to this view'],
      ['s', 'Write a frame'],
      ['x', 'Drop the connection'],
      ['c', 'Clear the frames'],
    ],
  ],
];

@Component({
  selector: 'mr-key-help',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    'aria-label': 'Keyboard help',
    tabindex: '0',
    'data-main': '',
    'data-scrolls': '',
  },
  template: `
    @for (group of groups; track group) {
      <div>
        <h2>{{ group[0] }}</h2>
        <dl>
          @for (line of group[1]; track line) {
            <dt>
              @for (key of line[0].split(' '); track key) {
                <kbd>{{ key }}</kbd>
              }
            </dt>
            <dd>{{ line[1] }}</dd>
          }
        </dl>
      </div>
    }
  `,
})
export class KeyHelp {
  protected readonly groups = groupsWith(
    inject(PANEL_HOST).fillsPage ? [['Esc', 'Back']] : CLOSING,
  );
}

import { InjectionToken } from '@angular/core';
import type { PanelHost } from '../../contract/panel-bundle';

export const PANEL_HOST = new InjectionToken<PanelHost>('PanelHost');

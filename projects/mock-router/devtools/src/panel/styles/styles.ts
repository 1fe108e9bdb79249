import controls from './controls.css';
import detail from './detail.css';
import frame from './frame.css';
import list from './list.css';
import theme from './theme.css';
import views from './views.css';

/** As text, since Angular would put a component's styles into the page, or need a CSP nonce. */
export const STYLES = [theme, controls, frame, list, detail, views].join('\n');

/** Of the dashboard. The HTTP API is under it. */
export const CONTROL_PATH = '/__mock-router';

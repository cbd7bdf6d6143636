// What the page plans while its box is empty. The user's own settings have no part in it.
import type { Settings } from './calls.js';

export const EXAMPLE_LIST = 'Pale ale 17 L\nStout 8.5 L\nCider 3 L\nPerry 0.75 L';

export const EXAMPLE_SETTINGS: Settings = {
  kind: 'table',
  capacity: '5 L',
  containers: 'fewest',
  timeLimit: '',
};

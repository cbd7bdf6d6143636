import { STDIN } from './io/input.js';
import { solveTask } from './solveTask.js';

void solveTask(STDIN);

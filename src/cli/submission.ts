import { STDIN } from './input.js';
import { solveTask } from './solveTask.js';

void solveTask(STDIN);

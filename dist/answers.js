import { answers } from './lib/index.js';
await answers();

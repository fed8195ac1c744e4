import { cacheWorker } from './lib/index.js';
await cacheWorker();

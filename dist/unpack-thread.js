import { unpackThread } from './lib/index.js';
await unpackThread();

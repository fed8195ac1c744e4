require('./lib/load-chunk.cjs')('index.js').answers();

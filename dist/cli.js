#!/usr/bin/env node
require('./lib/load-chunk.cjs')('index.js').cli();

import { loadHash } from '../../src/system/bytes/hash.js';

beforeAll(loadHash);

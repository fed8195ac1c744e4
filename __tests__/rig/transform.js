// Strips types for jest. TypeScript's own compiler takes several times as long, and stays in each worker's memory,
// which every program that a test starts has to fork.
import { transform } from 'esbuild';

export default {
  processAsync: (source, sourcefile) =>
    transform(source, { loader: 'ts', target: 'es2022', sourcefile, sourcemap: 'inline' }),
};

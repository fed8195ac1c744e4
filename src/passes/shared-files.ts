/** A reused test leaves nothing, so one whose temporary file another test looks for has to run. */
import path from 'node:path';
import type { Input, InputName } from '../inputs/input.js';
import { displayPath, fromPortable, type Roots } from '../inputs/roots.js';
import { remember } from '../system/collections.js';
import type { TestReason } from './reason.js';
import type { Pass } from './stored.js';

export class SharedFiles {
  /** The calls that have looked at each file, and that have listed each directory. */
  private readonly lookers = { file: new Map<string, string[]>(), tree: new Map<string, string[]>() };

  /** `looks` has every run of the command by its call, whether it passed, failed or was reused. */
  constructor(
    private readonly roots: Roots,
    looks: (readonly [string, (Input | InputName)[]])[],
  ) {
    for (const [call, inputs] of looks)
      for (const input of inputs) {
        if (input.kind !== 'file' && input.kind !== 'tree') continue;
        const file = 'state' in input || 'entries' in input ? fromPortable(roots, input.path) : input.path;
        if (file) remember(this.lookers[input.kind], file, () => []).push(call);
      }
  }

  refusalOf(pass: Pick<Pass, 'call' | 'left'> | undefined): TestReason | undefined {
    const { file: files, tree: trees } = this.lookers;
    const shared = pass?.left?.find((file) =>
      [files.get(file), trees.get(path.dirname(file))].some((calls) =>
        calls?.some((call) => call !== pass.call),
      ),
    );
    return shared === undefined ? undefined : { kind: 'shares-file', path: displayPath(this.roots, shared) };
  }
}

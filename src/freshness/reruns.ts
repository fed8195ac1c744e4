/**
 * Whether the units that have run again below a unit came out as they were when it was built.
 *
 * A library is compiled against the metadata of all libraries below it, and a link takes each of them whole, with the
 * native libraries that they name. A script's run and a macro count as a whole, and hide what lies below them.
 */
import { roleOf } from '../cargo/build-dir/layout.js';
import { isWritten, type Input } from '../inputs/input.js';
import type { InputReader } from '../inputs/state/reader.js';
import { remember } from '../system/collections.js';
import { isProven, type Ledger, type ProvenEntry } from './ledger.js';
import { needsOnlyMetadata, type Made } from './made.js';
import type { Reason } from './reason.js';

type Part = 'metadata' | 'whole';

/** What a unit has made now. `same` where it is the very build of its entry, and undefined where there is none. */
export type Look = (entry: ProvenEntry, part: Part) => Made | 'same' | undefined;

export class Reruns {
  private readonly known = new Map<string, Promise<boolean>>();

  /** `entries` has the units as they were. */
  constructor(
    private readonly entries: Ledger['entries'],
    private readonly look: Look,
    private readonly reader: InputReader,
  ) {}

  async reasonAgainst({ proof, made }: ProvenEntry): Promise<Reason | undefined> {
    const part = made && needsOnlyMetadata(made) ? 'metadata' : 'whole';
    for (const id of proof.deps) {
      if (!(await this.differs(id, part, proof.isOnTrust === true))) continue;
      const below = this.entries.get(id);
      return {
        kind: 'dependency-rebuilt',
        package: proof.package,
        dependency: isProven(below) ? below.proof.package : undefined,
      };
    }
    return undefined;
  }

  /** Of the unit itself, whatever lies below it. */
  async hasChanged(entry: ProvenEntry, part: Part, forTrusted = false): Promise<boolean> {
    const { proof, made } = entry;
    const now = this.look(entry, part);
    if (now === 'same' || !now || !made) return now !== 'same';
    if (now[part] !== made[part]) return true;
    // A script may watch files for no other purpose than to have macros expanded again, and nobody has checked those.
    const isCause = forTrusted && roleOf(proof.name) === 'script-run';
    const counts = (input: Input): boolean =>
      isWritten(input) ||
      ('origin' in input && input.origin === 'native' && part === 'whole') ||
      (isCause && ('path' in input || (input.kind === 'variable' && input.declared)));
    const changes = await this.reader.changes([{ inputs: proof.inputs.filter(counts) }]);
    return changes.size > 0 || (isCause && proof.doubt?.isDeliberate === true);
  }

  /** With `none`, only a script's causes count. */
  private differs(id: string, wanted: Part | 'none', forTrusted: boolean): Promise<boolean> {
    return remember(this.known, `${id} ${wanted} ${forTrusted}`, async () => {
      const entry = this.entries.get(id);
      if (!isProven(entry)) return true;
      const isRun = roleOf(entry.proof.name) === 'script-run';
      const { made } = entry;
      const isLibrary = made
        ? needsOnlyMetadata(made) || made.files.some((file) => file.endsWith('.rlib'))
        : !isRun;
      const part = isLibrary && made?.metadata && wanted === 'metadata' ? wanted : 'whole';
      if ((wanted !== 'none' || isRun) && (await this.hasChanged(entry, part, forTrusted))) return true;
      const next = isLibrary ? wanted : 'none';
      for (const below of isRun || (next === 'none' && !forTrusted) ? [] : entry.proof.deps)
        if (await this.differs(below, next, forTrusted)) return true;
      return false;
    });
  }
}

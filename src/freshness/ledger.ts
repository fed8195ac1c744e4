/**
 * The ledger lies in the build directory, and has the state of each unit there. It lets a later step or job judge them
 * by content, whatever has happened to the sources' times since. Losing it costs only rebuilds.
 *
 *   waiting   restored, with a hash file that Cargo does not accept
 *   fresh     restored, and Cargo would accept it
 *   used      restored, and a Cargo has accepted it
 *   matched   restored, and it has answered Cargo's call of rustc
 *   built     built here, and proven as far as its proof says
 *   awaited   not there. Units above it wait to see whether it comes out as before
 *   unproven  nothing can vouch for it. Looking again later, with less to go by, must not find otherwise
 *
 * Verdicts move a unit between the first two. The other moves are Cargo's, and show only in the unit's hash file.
 */
import path from 'node:path';
import { roleOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import type { HashFile } from '../cargo/build-dir/usage.js';
import type { Project } from '../inputs/project.js';
import type { Roots } from '../inputs/roots.js';
import { hashBytes } from '../system/bytes/hash.js';
import { readState, writeState } from '../system/state.js';
import type { Part } from './environment.js';
import type { Made } from './made.js';
import type { Proof } from './proof.js';
import { explain, type Reason } from './reason.js';
import type { Stale } from './verdict.js';
import type { VerificationState } from './verification.js';

interface Recorded {
  /** Changes when Cargo, or anything else, changes one of the unit's files. */
  seal: string;
  /** The time that its files were stamped with, if this job restored it. */
  stamp?: number;
}

export interface ProvenEntry extends Recorded {
  state: 'waiting' | 'fresh' | 'used' | 'matched' | 'built' | 'awaited';
  proof: Proof;
  /** Its digest in a snapshot, once known. */
  digest?: string;
  /** Once known. Every unit above it in the ledger was built against this. */
  made?: Made;
  /** The time of its hash file. */
  finished: number;
  /** For a matched one, the time that its files were given. */
  answeredAt?: number;
  /** For one that was awaited. */
  cameOutSame?: true;
  /** Why its restored files did not answer the call of rustc that built it. */
  refusal?: Reason;
}

export type Entry = ProvenEntry | (Recorded & { state: 'unproven'; verdict: Stale });

export interface Ledger {
  entries: Map<string, Entry>;
  /** The environment that they were built in. */
  parts?: Part[];
  /** False from a restore until its job has proven what it built: meanwhile Cargo may build what is not listed. */
  isComplete: boolean;
  /** Whether another checkout wrote it last. Its entries hold that one's paths, and are left out. */
  isForeign: boolean;
  /** By hash file, the workspace that built each member's unit, proven or not. This outlasts other checkouts' jobs. */
  origins: Map<string, { seal: string; workspace: string }>;
  /** The executables that superseded.ts has moved out of sight. */
  hidden: string[];
  verification?: VerificationState;
}

/** Where a job keeps its ledger, and what that has to say of the job. */
export interface LedgerPlace {
  project: Project;
  stateDirectory: string;
  key: { parts: Part[] };
}

export function readLedger({ stateDirectory, project }: LedgerPlace): Ledger {
  const stored = readState<Ledger & { roots: Roots }>(path.join(stateDirectory, 'ledger'));
  if (!stored)
    return { entries: new Map(), isComplete: true, isForeign: false, origins: new Map(), hidden: [] };
  const isForeign = Object.entries(stored.roots).some(
    ([name, root]) => (project.roots[name] ?? root) !== root,
  );
  return { ...stored, isForeign, entries: isForeign ? new Map<string, Entry>() : stored.entries };
}

export function writeLedger({ stateDirectory, project, key }: LedgerPlace, ledger: Ledger): void {
  writeState(path.join(stateDirectory, 'ledger'), { ...ledger, roots: project.roots, parts: key.parts });
}

export function isProven(entry: Entry | undefined): entry is ProvenEntry {
  return entry !== undefined && entry.state !== 'unproven';
}

/** The state of a unit whose files are as they were. Only a tracer makes a waiting one acceptable, as Cargo reads it. */
export function stateAfterCargo(
  { state }: ProvenEntry,
  { held }: Pick<HashFile, 'held'>,
  wasReadByCargo: boolean,
): ProvenEntry['state'] {
  if (state === 'waiting') return held ? state : 'used';
  return state === 'fresh' && wasReadByCargo ? 'used' : state;
}

/** The entry of a unit that is gone or is given up. Nothing vouches for it any more, so its proof is only a doubt. */
export function awaiting(
  { proof, made, digest }: Pick<ProvenEntry, 'proof' | 'made' | 'digest'>,
  reason: Reason = { kind: 'unfinished', package: proof.package },
): ProvenEntry | undefined {
  const role = roleOf(proof.name);
  if (!made || (role !== 'script-run' && role !== 'library')) return undefined;
  const doubt = proof.doubt ?? { cause: explain(reason), made };
  // Nothing below a script's run shows in what it makes.
  const deps = role === 'script-run' ? [] : proof.deps;
  return {
    state: 'awaited',
    proof: { ...proof, deps, doubt },
    made,
    digest: digest ?? made.whole,
    seal: 'none',
    finished: 0,
  };
}

export function sealOf(unit: Unit): string {
  const files = unit.files.flatMap((file) =>
    file.type === 'directory' ? [] : [`${file.path} ${file.size} ${file.mtime}`],
  );
  return hashBytes(Buffer.from([unit.hash, ...files].join('\n')));
}

/** Has a restored unit judged at the moment when Cargo calls rustc for it, and says how to put its files back. */
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fingerprintFiles, roleOf } from '../../cargo/build-dir/layout.js';
import { noteOutcome } from '../../freshness/answered.js';
import {
  isProven,
  readLedger,
  type Ledger,
  type LedgerPlace,
  type ProvenEntry,
} from '../../freshness/ledger.js';
import { readMade, type Made } from '../../freshness/made.js';
import { hasHiddenInputs } from '../../freshness/proof.js';
import { Reruns, type Look } from '../../freshness/reruns.js';
import type { Circumstances } from '../../freshness/today.js';
import { judge, type Verdict } from '../../freshness/verdict.js';
import {
  digestOfCall,
  environmentOf,
  variablesOfCall,
  type NotedCall,
  type RustcCall,
} from '../../inputs/calls.js';
import type { CommandStates, Input } from '../../inputs/input.js';
import { resolvePortable, toPortable, type Roots } from '../../inputs/roots.js';
import { InputReader } from '../../inputs/state/reader.js';
import { COMMAND } from '../../inputs/trace/variables.js';
import type { Testing } from '../../passes/run.js';
import { readClock, stampFiles } from '../../restore/commit/stamp.js';
import { END, type Row } from '../../system/bytes/table.js';
import { remember } from '../../system/collections.js';
import { lstat } from '../../system/files.js';
import { spelled } from '../../system/variables.js';
import { asidePathOf } from './aside.js';

/** What the step before Cargo leaves in the run's directory. */
export interface Answering {
  jobs: { place: LedgerPlace; circumstances: Circumstances }[];
  command: CommandStates;
  /** Set where passes of tests are cached. */
  testing?: Testing;
}

type Job = Answering['jobs'][number] & Pick<Ledger, 'entries'> & { byDepInfo: Map<string, ProvenEntry> };

export class Answerer {
  private readonly jobs: Job[];
  private readonly command: CommandStates;
  /** By id, the time that a unit's files got when they answered a call. */
  private readonly answered = new Map<string, number>();
  private readonly hashed = new Map<string, Made>();

  /** `env` has the step's variables. */
  constructor(
    answering: Answering,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.command = answering.command;
    this.jobs = answering.jobs.map((job) => {
      const { entries } = readLedger(job.place);
      const restored = [...entries.values()]
        .filter(isProven)
        .filter(({ stamp, answeredAt }) => stamp ?? answeredAt);
      const pairs = restored.flatMap(
        (entry) => entry.made?.files.map((file) => [file, entry] as const) ?? [],
      );
      return { ...job, entries, byDepInfo: new Map(pairs) };
    });
  }

  /** The shim's table, or undefined where rustc is to run. */
  async answer(call: RustcCall): Promise<Row[] | undefined> {
    for (const job of this.jobs) {
      const { roots } = job.circumstances;
      const entry = job.byDepInfo.get(toPortable(roots, call.depInfo));
      const files = entry?.made?.files.map((file) => ({
        from: asidePathOf(file, roots),
        to: resolvePortable(roots, file),
      }));
      if (!entry || !files?.every(({ from }) => isOfEntry(lstat(from)?.mtimeMs, entry))) continue;
      const { id } = entry.proof;
      const verdict = await this.judge(entry, call, job);
      if (verdict?.kind !== 'fresh')
        return void noteOutcome(call, {
          refusal: verdict?.kind === 'stale' ? verdict.reason : undefined,
        });

      const time = await timeAfter(call);
      const messages = fingerprintFiles(resolvePortable(roots, id)).messages;
      stampFiles(
        files.map(({ from }) => from),
        time,
      );
      for (const { to } of files) fs.mkdirSync(path.dirname(to), { recursive: true });
      this.answered.set(id, time);
      noteOutcome(call, { time });
      const rowsOf = ({ from, to }: (typeof files)[number]): Row[] =>
        to === messages
          ? [['print', from]]
          : [
              ['from', from],
              ['to', to],
            ];
      return [...files.flatMap(rowsOf), END];
    }
    return undefined;
  }

  private async judge(entry: ProvenEntry, call: RustcCall, job: Job): Promise<Verdict | undefined> {
    const { place, circumstances, entries } = job;
    // The digest of the call stands for these, and for whether the command selects the package.
    const covered = new Set([...variablesOfCall(call), COMMAND]);
    const env = environmentOf(call, this.env);
    for (const name of covered) delete env[name];
    // On Windows Cargo adds to PATH, and a proof without a trace has the step's.
    if (!hasHiddenInputs(entry.proof)) env.PATH = this.env.PATH;
    const inputs = entry.proof.inputs.flatMap((input): Input | [] => {
      if (input.kind === 'environment')
        return { ...input, entries: input.entries.filter(([name]) => !covered.has(name)) };
      return input.kind === 'package' || (input.kind === 'variable' && covered.has(spelled(input.name)))
        ? []
        : input;
    });
    const reader = new InputReader(place.project, env, this.command);
    const { roots } = circumstances;
    const against = await new Reruns(entries, this.lookIn(roots), reader).reasonAgainst(entry);
    const changes = await reader.changes(against ? [] : [{ inputs }]);
    const today = {
      ...circumstances,
      moment: 'rustc',
      changes,
      call: digestOfCall(call, roots),
      below: against,
    } as const;
    return judge({ place: 'disk', proofs: [{ ...entry.proof, inputs, deps: [] }] }, today).get(
      entry.proof.id,
    );
  }

  private lookIn(roots: Roots): Look {
    return ({ proof, made, finished }, part) => {
      const hash = lstat(resolvePortable(roots, proof.id));
      if (hash?.size === proof.hash.length && isNear(hash.mtimeMs, finished)) return 'same';
      if (!made) return undefined;
      // A library's rlib may still be being written.
      const outputs = made.files.filter((file) =>
        part === 'metadata' ? file.endsWith('.rmeta') : !/\/output-[^/]+$/.test(file),
      );
      const times = outputs.map((file) => lstat(resolvePortable(roots, file))?.mtimeMs);
      if (times.length > 0 && times.every((time) => isNear(time, this.answered.get(proof.id), 0.01)))
        return 'same';
      const key = [proof.id, part, roleOf(proof.name) === 'script-run' ? hash?.ctimeMs : times].join();
      return remember(this.hashed, key, () => readMade(proof, outputs, roots));
    };
  }
}

/** Cargo writes a matched unit's messages anew, before it finishes. */
function isOfEntry(time: number | undefined, { stamp, answeredAt = stamp, finished }: ProvenEntry): boolean {
  return time !== undefined && answeredAt !== undefined && time >= answeredAt - 0.5 && time <= finished + 0.5;
}

/** A time goes through a float when it is set. */
function isNear(time: number | undefined, other: number | undefined, margin = 0.5): boolean {
  return time !== undefined && other !== undefined && Math.abs(time - other) <= margin;
}

/** For Cargo, a unit's files must be no older than its dependencies', and no newer than anything that follows. */
export async function timeAfter({ file, time }: NotedCall): Promise<number> {
  const after = Number.isInteger(time) ? time : time + 0.002;
  for (let waits = 0; waits < 100 && readClock(path.dirname(file)) < after; waits++) await sleep(1);
  return after;
}

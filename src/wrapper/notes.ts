/** A step's output is Cargo's alone, so what the shim and its helper have to say waits for the post step. */
import fs from 'node:fs';
import path from 'node:path';
import { runDirectoriesIn, Runs } from '../inputs/trace/runs.js';
import { unique } from '../system/collections.js';
import { unlessOutOfReach } from '../system/errors.js';
import { readText } from '../system/files.js';
import type { Log } from '../system/log.js';

/** `post-if` in action.yml reads it: the post step is to run even if the job fails. */
export const REPORT_ANYWAY = 'CARGO_THAW_REPORT';

const CONSEQUENCES = {
  before:
    "before a step's Cargo, so it compiled the restored units that needed a check, and what it built is not saved",
  rustc: 'while Cargo ran, so units were compiled, or tests run, that the cache might have supplied',
  after: "after a step's Cargo, so what it built was checked only later",
};

/** A Cargo that has failed, or whose end we will not see, may have errors for the post step to annotate. */
export function askForPostStep(env: NodeJS.ProcessEnv): void {
  if (env.GITHUB_ENV)
    unlessOutOfReach(() => fs.appendFileSync(env.GITHUB_ENV as string, `${REPORT_ANYWAY}=true\n`));
}

/** The exit status, or the negative of a signal, where the shim has seen the end. */
export function endingOf(run: string): number | undefined {
  const text = noteIn(run, 'ended');
  return text ? Number(text) : undefined;
}

export function hasLastCargoFailed(directory: string): boolean {
  const last = new Runs(directory).all.sort((a, b) => a.began - b.began).at(-1);
  return last !== undefined && (endingOf(last.directory) ?? 0) !== 0;
}

/** One warning, for the first fault, since the others mostly follow from it. */
export function logNotes(directory: string, log: Log): void {
  const runs = runDirectoriesIn(directory);
  const [first, ...others] = (['before', 'rustc', 'after'] as const).flatMap((stage) =>
    runs.flatMap((run) => {
      const fault = noteIn(run, `fault-${stage}`);
      return fault === undefined ? [] : { stage, fault };
    }),
  );
  if (first)
    log.warning(
      `cargo-thaw failed ${CONSEQUENCES[first.stage]}: ${causeOf(first.fault)}` +
        (others.length > 0 ? ` It failed ${others.length + 1} times in all.` : ''),
    );
  for (const why of unique(new Runs(directory).all.flatMap(({ untraced }) => untraced ?? [])))
    log.notice(`A step's Cargo was not traced, because ${why}`);
}

/** The shim notes how the helper ended, and then all that it complained of. */
function causeOf(fault: string): string {
  if (fault === 'stalled') return 'it did not finish within cache-timeout.';
  const [ending, ...lines] = fault.split('\n').map((line) => line.trim());
  const complaint =
    lines.find((line) => /error|fatal/i.test(line) && line.length < 300) ?? lines.find(Boolean);
  return `${ending || 'the disk was full'}${complaint ? `, ${complaint.slice(0, 300).replace(/\.$/, '')}` : ''}.`;
}

function noteIn(run: string, name: string): string | undefined {
  return unlessOutOfReach(() => readText(path.join(run, name)));
}

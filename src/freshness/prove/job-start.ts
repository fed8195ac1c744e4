import { readLockfiles } from '../../cargo/project/lockfile.js';
import { ABSENT } from '../../inputs/input.js';
import { buildsOutsideCheckout, type Project } from '../../inputs/project.js';
import { looksSecret } from '../../inputs/secrets.js';
import { rustcWrapperState, variableState } from '../../inputs/state/variables.js';
import { SET, tracedState } from '../../inputs/trace/variables.js';
import { unique } from '../../system/collections.js';
import { entriesOf } from '../../system/files.js';
import { spelled } from '../../system/variables.js';
import type { Ledger } from '../ledger.js';

/** How things stood when a job began, against which its units are proven. Times are the file system's. */
export interface JobStart {
  /** When the restore began. */
  since: number;
  /** When it had finished changing the times of sources. What changed after that, a later step changed. */
  restoredAt: number;
  /** The states of the variables at the restore, as Cargo's records and as the tracer would have them. */
  variables: Map<string, { declared: string; traced: string }>;
  rustcWrapper: string;
  commit?: string;
  /** The packages of the lockfiles at the restore, each as `name version`. */
  locked?: Set<string>;
  /** The names at the restore in the directories where later steps leave files of their own. */
  names: Map<string, string[]>;
  /** Whether a unit from before the restore can be taken to be of this checkout. */
  trustsEarlier: boolean;
  /** Whether the build directory's file system shows which units Cargo has looked at. */
  recordsReads: boolean;
}

export function describeStart(project: Project, since: number, ledger?: Ledger): JobStart {
  const { roots, workspaces, policy } = project;
  const variables = Object.entries(process.env).map(([name, value]) => {
    const isSecret = looksSecret({ name, value }) && !policy.allowVariables.includes(name);
    const states = isSecret
      ? { declared: ABSENT, traced: SET }
      : { declared: variableState(value), traced: tracedState(value) };
    return [spelled(name), states] as const;
  });
  const locked = readLockfiles(workspaces);
  const tops = unique([roots.checkout, ...workspaces.map(({ root }) => root)]);
  return {
    since,
    restoredAt: Infinity,
    recordsReads: false,
    variables: new Map(variables),
    locked: locked && new Set(locked.map(({ name, version }) => `${name} ${version}`)),
    rustcWrapper: rustcWrapperState(process.env),
    names: new Map(tops.map((top) => [top, entriesOf(top).map(({ name }) => name)])),
    // Another checkout may have built into a directory outside this one, and a killed job leaves no record.
    trustsEarlier: !buildsOutsideCheckout(project) && (!ledger || (ledger.isComplete && !ledger.isForeign)),
  };
}

export function stateAtStart({ variables }: JobStart, name: string, form: 'declared' | 'traced'): string {
  return variables.get(spelled(name))?.[form] ?? ABSENT;
}

/**
 * What the shim (src/native/shim) and we tell each other.
 *
 *   settings   the real Cargo, how to start the helper, and which commands need none
 *   unchecked  the restored units that Cargo must not use if the helper fails before it
 *   a request  the command and its variables, on the helper's stdin
 *   an answer  how to start Cargo, in place of the request. Libraries write to stdout
 */
import { outDirectoryOf, roleOf } from '../cargo/build-dir/layout.js';
import { UNREAD_SECONDS } from '../cargo/build-dir/usage.js';
import type { Launch } from '../cargo/run/launcher.js';
import { BUILDING_NOTHING } from '../cargo/run/plan.js';
import { hasHiddenInputs, leftByEach, type Proof } from '../freshness/proof.js';
import { fromPortable, type Roots } from '../inputs/roots.js';
import { encodeTable, parseTable, rows, type Row } from '../system/bytes/table.js';
import { withDependents } from '../system/collections.js';
import { NODE_FLAGS, variablesOfNode } from '../system/native.js';
import { spelled } from '../system/variables.js';

export function settingsTable(
  cargo: string,
  program: string,
  seconds: number,
  env: NodeJS.ProcessEnv,
): Buffer {
  const unhelped = ['-h', '--help', '-V', '--version', '--list', 'thaw', 'fetch', ...BUILDING_NOTHING];
  return encodeTable([
    ['cargo', cargo],
    ['helper', process.execPath],
    ...rows('word', [...NODE_FLAGS, program]),
    ...Object.entries(variablesOfNode(env)).flatMap(([name, value]) => [
      ...rows('name', [name]),
      ...rows('value', [value]),
    ]),
    ['seconds', String(seconds)],
    ...rows('pass', unhelped),
    // A script or a test has started this Cargo.
    ['pass-if-set', 'CARGO_MANIFEST_DIR'],
  ]);
}

/** A dependency that read nothing but its own sources needs no check. */
export function uncheckedTable(restored: Proof[], roots: Roots): Buffer {
  const readsFiles = (proof: Proof): boolean =>
    hasHiddenInputs(proof) || proof.inputs.some((input) => 'path' in input);
  const left = leftByEach(restored, roots);
  const ids = withDependents(restored, restored.filter(readsFiles));
  return encodeTable([
    ['unread', String(UNREAD_SECONDS)],
    ...restored.flatMap(({ id, name }): Row[] => {
      const hashFile = ids.has(id) ? fromPortable(roots, id) : undefined;
      if (hashFile === undefined) return [];
      return [
        ['empty', hashFile],
        ...rows(
          'remove',
          roleOf(name) === 'script-run' ? [outDirectoryOf(hashFile), ...(left.get(id) ?? [])] : [],
        ),
      ];
    }),
  ]);
}

export function parseRequest(bytes: Buffer): Launch {
  const valuesOf = parseTable(bytes);
  const [[file = 'cargo', ...args], values] = [valuesOf('word'), valuesOf('value')];
  return {
    file,
    args,
    env: Object.fromEntries(valuesOf('name').map((name, index) => [spelled(name), values[index]])),
  };
}

/** The helper's turn after Cargo. */
interface After {
  seconds: number;
  /** Whether a Cargo that succeeds, and leaves nothing in the run's directory, needs none. */
  isOnlyIfNoted: boolean;
}

/** Without `after`, the shim becomes Cargo. */
export function answerTable(given: Launch, { file, args, env }: Launch, after: After | undefined): Buffer {
  const changed = Object.keys({ ...given.env, ...env }).filter((name) => given.env[name] !== env[name]);
  return encodeTable([
    ...rows('word', [file, ...args]),
    ...changed.map((name): Row =>
      env[name] === undefined ? ['unset', name] : ['set', `${name}=${env[name]}`],
    ),
    ...rows('wait', after ? [String(after.seconds)] : []),
    ...rows('only-if-noted', after?.isOnlyIfNoted ? [''] : []),
  ]);
}

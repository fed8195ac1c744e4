import { parseArtifactTypes, type ArtifactType } from '../../artifacts/artifact.js';
import { checkArtifactName } from '../../artifacts/name.js';
import { parseCommand, splitWords, type Command } from '../../cargo/run/command.js';
import { PipelineFiles } from '../../inputs/public-values.js';
import type { Policy } from '../../inputs/settings.js';
import type { CacheOptions } from '../../snapshot/cached-job.js';
import type { KeyNames } from '../../snapshot/key/key.js';
import { parseLocation } from '../../store/location.js';
import { isScopeOfOneRun } from '../../store/scopes.js';
import type { StoreLocation } from '../../store/store.js';
import { digest } from '../../system/bytes/hash.js';
import { UserError } from '../../system/errors.js';
import { resolveUserPath } from '../../system/files.js';

/** The action's inputs or the CLI's flags, parsed once. */
export interface Options extends CacheOptions {
  commands: Command[];
  /** Whether this process runs Cargo itself, and whether later steps' Cargo goes through the wrapper. */
  runsCargo: boolean;
  wrapsCargo: boolean;
  workspaces: { directory: string; target?: string }[];
  format: string[];
  upload: { types: ArtifactType[]; all: boolean; name?: string; retentionDays?: number };
  policy: Policy;
  keyNames: KeyNames;
  envVars: string[];
  location: StoreLocation;
  stallSeconds: number;
  trace: boolean;
}

export interface Host {
  /** An input's text, or '' where it is not given. */
  input(name: string): string;
  cwd: string;
  env: NodeJS.ProcessEnv;
  defaultStore: 'github' | 'directory';
  inCi: boolean;
  /** Whether the host can put a program on the PATH of the steps that follow. */
  hasLaterSteps?: boolean;
  /** Whether the host runs Cargo though `command` is empty. */
  runsCargo?: boolean;
}

/** The variables by which CI systems name a job, and on GitHub its step. */
const JOB_NAMES = ['GITHUB_WORKFLOW', 'GITHUB_JOB', 'GITHUB_ACTION', 'CI_JOB_NAME', 'CIRCLE_JOB', 'JOB_NAME'];

export function parseOptions(host: Host): Options {
  const { cwd, env } = host;
  const text = (name: string): string | undefined =>
    host
      .input(name)
      .replace(/^\uFEFF/, '')
      .trim() || undefined;
  const pieces = (name: string, separator: RegExp): string[] =>
    text(name)
      ?.split(separator)
      .flatMap((piece) => piece.trim() || []) ?? [];
  const lines = (name: string): string[] => pieces(name, /[\r\n]/).filter((line) => !line.startsWith('#'));
  const list = (name: string): string[] =>
    lines(name)
      .flatMap((line) => line.split(','))
      .flatMap((piece) => unquote(piece.trim()) || []);
  const names = (name: string): string[] => list(name).flatMap((piece) => piece.split(/\s+/));
  const choice = <T extends string>(name: string, values: T[]): T | undefined => {
    const given = text(name);
    const value = values.find((candidate) => candidate === given?.toLowerCase());
    if (given && !value)
      throw new UserError(`${name}: ${JSON.stringify(given)} is not accepted; use ${values.join(' or ')}`);
    return value;
  };
  const flag = (name: string, otherwise: boolean): boolean =>
    (choice(name, ['true', 'false']) ?? String(otherwise)) === 'true';
  const whole = (name: string, least: number, most: number): number | undefined => {
    const given = text(name);
    if (given === undefined) return undefined;
    if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
    throw new UserError(
      `${name}: ${JSON.stringify(given)} is not accepted; use a whole number from ${least} to ${most}`,
    );
  };

  const artifactName = text('artifact-name');
  const extraInputs = list('extra-inputs');
  const workspaces = list('workspaces').map((entry) => parseWorkspace(entry, cwd));
  const commands = parseCommands(host.input('command').replace(/^\uFEFF/, ''));
  const format = parseFormat(text('cmd-format') ?? '{0}');
  const cacheTargets = flag('cache-targets', true);
  // Under `cmd-format`, Cargo is not the one on PATH, and has variables that we never see.
  const canWrap = host.hasLaterSteps === true && format.length === 1 && cacheTargets;
  const [runsCargo, wrapsCargo] = [
    host.runsCargo ?? commands.length > 0,
    flag('wrap-cargo', true) && canWrap,
  ];
  // A verification stands for a clean checkout, so it leaves no doubt to Cargo.
  const asInCi = host.inCi || flag('verify', false);
  const [saveIf, pipelines] = [
    choice('save-if', ['auto', 'true', 'false']) ?? 'auto',
    new PipelineFiles(env),
  ];
  // Other jobs of the same run can read it, and with one of these settings they are meant to.
  const isUnread = isScopeOfOneRun(env) && !text('shared-key') && !/restore[-_]from/i.test(pipelines.text);
  return {
    cwd,
    commands,
    runsCargo,
    wrapsCargo,
    conduct: {
      rebuildsInDoubt: asInCi,
      judgesAgain: asInCi && (runsCargo || wrapsCargo),
      hasLaterSteps: wrapsCargo,
      answersRustc: (runsCargo || wrapsCargo) && format.length === 1,
      ownsCheckout: host.inCi,
      savesEdits: host.inCi,
      setsIncremental: host.inCi,
      sharesWithOtherJobs: host.inCi,
    },
    workspaces: workspaces.length > 0 ? workspaces : [{ directory: cwd }],
    format,
    upload: {
      types: parseArtifactTypes(names('upload')),
      all: names('upload').some((name) => name.toLowerCase() === 'all'),
      name: artifactName && checkArtifactName(artifactName),
      retentionDays: whole('retention-days', 0, 400) || undefined,
    },
    policy: {
      guard: choice('untracked-inputs', ['guard', 'ignore']) !== 'ignore',
      extraInputs,
      base: cwd,
      allowVariables: names('allow-variables'),
    },
    keyNames: {
      prefixKey: text('prefix-key') ?? 'v0-rust',
      sharedKey: text('shared-key'),
      key: text('key'),
      job: flag('add-job-id-key', true) ? env.GITHUB_JOB : undefined,
      addEnvironmentHash: flag('add-rust-environment-hash-key', true),
      repository: env.GITHUB_REPOSITORY ?? env.CI_PROJECT_PATH,
    },
    claimant: digest([text('job-index'), ...JOB_NAMES.map((name) => env[name])], 8),
    definition: digest([pipelines.text, commands.map(({ args }) => args)], 8),
    envVars: names('env-vars'),
    restoreFrom: parseRestoreFrom(text('restore-from')),
    location: parseLocation(text('cache-provider'), text('cache-url'), host.defaultStore, env),
    stallSeconds: whole('cache-timeout', 1, 3600) ?? 60,
    trace: flag('trace', true),
    verify: flag('verify', false),
    incremental: flag('incremental', false),
    // rust-cache splits this one at any white space, so a name with a space needs quotes.
    cacheDirectories: lines('cache-directories')
      .flatMap((line) => splitWords(line.replace(/\\(?=\s|$|["'])/g, '/'), 'cache-directories'))
      .flatMap((word) => word.split(',').filter(Boolean)),
    cacheTargets,
    cacheTests: flag('cache-tests', false),
    cacheOnFailure: flag('cache-on-failure', false),
    cacheAllCrates: flag('cache-all-crates', false),
    cacheWorkspaceCrates: flag('cache-workspace-crates', true),
    cacheBin: flag('cache-bin', true),
    savesNothing: saveIf === 'false' ? 'save-if' : saveIf === 'auto' && isUnread ? 'merge-queue' : undefined,
    lookupOnly: flag('lookup-only', false),
  };
}

function parseCommands(text: string): Command[] {
  return text
    .replace(/[ \t]\\\r?\n/g, ' ')
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*(#|$)/.test(line))
    .map((line) => {
      const command = parseCommand(splitWords(line, 'command'));
      if (command.args.length === 0)
        throw new UserError(`command: ${JSON.stringify(line)} names no Cargo command, such as "build"`);
      if (
        /(^|\s)(&&|\|\|?|\d?>>?|2>&1|<)(\s|$)|;(\s|$)|^\s*\w+=/.test(line.replace(/"[^"]*"|'[^']*'/g, ''))
      ) {
        throw new UserError(
          `command: no shell runs ${JSON.stringify(line)}; write one Cargo command a line, and set variables under env`,
        );
      }
      return command;
    });
}

function parseWorkspace(entry: string, cwd: string): Options['workspaces'][number] {
  const [root = '', target, ...more] = entry.split('->').map((piece) => unquote(piece.trim()));
  if (more.length > 0 || target === '') {
    throw new UserError(
      `workspaces: ${JSON.stringify(entry)} is not accepted; use "directory" or "directory -> target"`,
    );
  }
  const directory = resolveUserPath(cwd, root.replace(/(^|[\\/])Cargo\.toml$/, ''));
  return { directory, target: target && resolveUserPath(directory, target) };
}

function parseFormat(text: string): string[] {
  if (text.split('{0}').length !== 2) {
    throw new UserError(`cmd-format: ${JSON.stringify(text)} is not accepted; it must hold {0} exactly once`);
  }
  // In `sh -c "{0}"` the command is one word, so the placeholder must not stand alone once the quotes are gone.
  return splitWords(text.replace(/(["'])\{0\}\1/, '$1 {0}$1'), 'cmd-format');
}

function parseRestoreFrom(text: string | undefined): string | undefined {
  if (text === undefined || /^[\w.-]{1,200}$/.test(text)) return text?.toLowerCase();
  throw new UserError(
    `restore-from: ${JSON.stringify(text)} is not accepted; give the cache-key output of another job`,
  );
}

function unquote(text: string): string {
  return /^(["'])((?:(?!\1).)*)\1$/.exec(text)?.[2] ?? text;
}

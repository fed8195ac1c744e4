/** Runs the steps of one job as GitHub's runner does. */
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { startStep, type Env, type Exit, type Step } from './step.js';
import { parseAnnotations, parseValues, type Annotation } from './workflow-commands.js';

export const projectRoot = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '../..');

export const node = process.env.THAW_NODE ?? process.execPath;

/** A file of the bundle under test. */
export function bundled(name: string): string {
  return path.resolve(process.env.THAW_DIST ?? path.join(projectRoot, 'dist'), name);
}

export type Inputs = Record<string, string | number | boolean>;

export interface StepResult extends Exit {
  annotations: Annotation[];
  outputs: Record<string, string>;
  state: Record<string, string>;
  /** What the step wrote to GITHUB_ENV. */
  exported: Record<string, string>;
  summary: string;
}

export interface Action {
  main(): Step<StepResult>;
  /** Undefined when the action has no post step or its `post-if` is false. */
  post(): Step<StepResult> | undefined;
}

interface Manifest {
  inputs?: Record<string, { default?: string | number | boolean }>;
  runs: { main: string; post?: string; 'post-if'?: string };
}

export class Runner {
  /** What every step gets. It grows as steps export variables. */
  readonly env: Env;
  readonly steps: StepResult[] = [];
  /** Set by a step that fails. */
  failed = false;
  /** The id of the user whose steps these are, if not ours. Only root can set it. */
  user?: number;

  constructor(
    readonly workspace: string,
    private readonly temp: string,
    env: Env,
  ) {
    fs.mkdirSync(path.join(temp, 'commands'), { recursive: true });
    this.env = {
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace,
      GITHUB_WORKFLOW: 'CI',
      GITHUB_JOB: 'build',
      GITHUB_EVENT_NAME: 'push',
      GITHUB_REPOSITORY: 'example/project',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_RUN_ID: '1',
      GITHUB_RUN_ATTEMPT: '1',
      RUNNER_TEMP: temp,
      RUNNER_OS: { darwin: 'macOS', win32: 'Windows' }[process.platform as string] ?? 'Linux',
      RUNNER_ARCH: process.arch.toUpperCase(),
      ...env,
    };
  }

  /** A `run:` step, without the shell. */
  start(
    program: string,
    args: string[],
    options: { cwd?: string; env?: Env; user?: number } = {},
  ): Step<StepResult> {
    const directory = fs.mkdtempSync(path.join(this.temp, 'commands', 'step-'));
    const names = ['GITHUB_OUTPUT', 'GITHUB_STATE', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'];
    const files = Object.fromEntries(names.map((name) => [name, path.join(directory, name)]));
    for (const file of Object.values(files)) fs.writeFileSync(file, '');
    if (this.user)
      for (const file of [directory, ...Object.values(files)]) fs.chownSync(file, this.user, this.user);
    const read = (name: string) => fs.readFileSync(path.join(directory, name), 'utf8');

    const cwd = path.resolve(this.workspace, options.cwd ?? '.');
    const step = startStep(
      program,
      args,
      cwd,
      { ...this.env, ...files, ...options.env },
      options.user ?? this.user,
    );
    const done = step.done.then((exit) => {
      const result = {
        ...exit,
        annotations: [...parseAnnotations(exit.stdout), ...parseAnnotations(exit.stderr)],
        outputs: parseValues(read('GITHUB_OUTPUT')),
        state: parseValues(read('GITHUB_STATE')),
        exported: parseValues(read('GITHUB_ENV')),
        summary: read('GITHUB_STEP_SUMMARY'),
      };
      Object.assign(this.env, result.exported);
      const added = read('GITHUB_PATH').split(/\r?\n/).filter(Boolean).reverse();
      this.env.PATH = [...added, this.env.PATH].join(path.delimiter);
      this.failed ||= exit.code !== 0;
      this.steps.push(result);
      return result;
    });
    return { ...step, done };
  }

  /** A `uses:` step for the JavaScript action in `directory`, by default cargo-thaw. */
  uses(
    inputs: Inputs = {},
    { directory = projectRoot, env = {} }: { directory?: string; env?: Env } = {},
  ): Action {
    const manifest = parse(fs.readFileSync(path.join(directory, 'action.yml'), 'utf8')) as Manifest;
    const { main, post, 'post-if': postIf = 'always()' } = manifest.runs;
    const script = (name: string) =>
      directory === projectRoot ? bundled(path.relative('dist', name)) : path.resolve(directory, name);
    const actionEnv = () => ({
      ...inputVariables(manifest, inputs, this.failed ? 'failure' : 'success'),
      ...env,
    });
    const state: Env = {};
    return {
      main: () => {
        const step = this.start(node, [script(main)], { env: actionEnv() });
        const done = step.done.then((result) => {
          for (const [name, value] of Object.entries(result.state)) state[`STATE_${name}`] = value;
          return result;
        });
        return { ...step, done };
      },
      post: () =>
        post !== undefined && this.holds(postIf)
          ? this.start(node, [script(post)], { env: { ...actionEnv(), ...state } })
          : undefined,
    };
  }

  /** The part of the expression language that `post-if` conditions use. */
  private holds(condition: string): boolean {
    const term = (text: string): boolean => {
      if (text === 'always()' || text === '!cancelled()') return true;
      if (text === 'success()') return !this.failed;
      if (text === 'failure()') return this.failed;
      const [, name, operator, value = ''] = /^env\.(\w+)\s*([=!]=)\s*'(.*)'$/.exec(text) ?? [];
      if (name === undefined) throw new Error(`Cannot evaluate "${text}" in post-if`);
      return ((this.env[name] ?? '').toLowerCase() === value.toLowerCase()) === (operator === '==');
    };
    return condition
      .replace(/\$\{\{|\}\}/g, '')
      .split('||')
      .some((all) => all.split('&&').every((text) => term(text.trim())));
  }
}

function inputVariables(manifest: Manifest, given: Inputs, status: string): Env {
  const declared = manifest.inputs ?? {};
  const unknown = Object.keys(given).find((name) => !(name in declared));
  if (unknown !== undefined) throw new Error(`action.yml declares no input "${unknown}"`);
  return Object.fromEntries(
    Object.entries(declared).map(([name, input]) => [
      `INPUT_${name.replaceAll(' ', '_').toUpperCase()}`,
      String(
        given[name] ??
          String(input.default ?? '')
            .replace('${{ job.status }}', status)
            .replace(/\$\{\{.*?\}\}/g, ''),
      ),
    ]),
  );
}

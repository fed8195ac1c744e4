/** The steps of a job in a checkout that is ready: with the action, with the CLI, or with Cargo alone. */
import fs from 'node:fs';
import type { Report } from '../../src/report/report.js';
import { EXE } from './machine.js';
import { bundled, type Inputs, node, type Runner, type StepResult } from './runner.js';
import { type Env, startStep, type Step } from './step.js';
import type { Tree } from './tree.js';
import type { Annotation } from './workflow-commands.js';

export type Hook = (checkout: Tree, runner: Runner) => unknown;

/** Words between spaces, or a list where a word holds a space. */
export type Arguments = string | string[];

export interface Steps {
  /** Runs before the action. */
  before?: Hook;
  inputs?: Inputs;
  /** The directory of another action to run in place of cargo-thaw. */
  action?: string;
  /** Variables for the action's two steps alone. */
  actionEnv?: Env;
  /** Runs between the action's main step and the Cargo step. */
  between?: Hook;
  /** The Cargo step: `build` by default, and none if false or if `inputs.command` is set. */
  cargo?: Arguments | false;
  /** Variables for the Cargo step alone. */
  cargoEnv?: Env;
  /** Where Cargo or the CLI runs, relative to the checkout. */
  cwd?: string;
  /** What to run after the build, without `.exe`: by default `target/<debug or release>/app`. */
  program?: string | string[];
  /** Runs after the build and the programs, before the post step. */
  after?: Hook;
  /** The same for `cleanBuild`, whose checkout is gone when it returns. */
  afterCleanBuild?: Hook;
  /** Called as each step starts, to watch or kill it. */
  onStep?: (name: 'main' | 'cargo' | 'post' | 'cli', step: Step<StepResult>) => unknown;
  /** Without this, a step that fails rejects the job with its log. */
  mayFail?: boolean;
}

export interface Build {
  /** No step failed. */
  ok: boolean;
  /**
   * The packages that Cargo said it was compiling, checking or documenting: sorted, each once. Where the action's
   * report has matched units, only those for which it says that rustc ran. histories/answers.test.ts holds it to that.
   */
  compiled: string[];
  /** The programs' output, trimmed. Undefined if the build failed or made none of them. */
  printed: string | undefined;
  /** All steps' logs. */
  log: string;
}

export interface ActionRun extends Build {
  main: StepResult;
  cargo: StepResult | undefined;
  post: StepResult | undefined;
  outputs: Record<string, string>;
  /** As the last step left it. Throws if there is none. */
  readonly report: Report;
  annotations: Annotation[];
  /** The messages of the warning annotations. */
  warnings: string[];
  /** Both steps' summaries. */
  summary: string;
}

export async function runAction(checkout: Tree, runner: Runner, steps: Steps): Promise<ActionRun> {
  await steps.before?.(checkout, runner);
  const action = runner.uses(steps.inputs, { directory: steps.action, env: steps.actionEnv });
  const main = await watch('main', action.main(), steps);
  if (!runner.failed) await steps.between?.(checkout, runner);
  const cargo = await cargoStep(runner, steps);
  const printed = await runPrograms(checkout, runner, steps);
  await steps.after?.(checkout, runner);
  const postStep = action.post();
  const post = postStep && (await watch('post', postStep, steps));

  const build = conclude(runner, steps, printed);
  const { report: file = '' } = main.outputs;
  const report = fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as Report) : undefined;
  // Whether it is given depends on how fast this machine is.
  if (report) report.advice = report.advice.filter((text) => !text.startsWith('With `incremental: true`'));
  const annotations = runner.steps.flatMap((step) => step.annotations);
  const result = {
    ...build,
    compiled: build.compiled.filter((name) => !report?.units.matched || ranRustc(report, name)),
    main,
    cargo,
    post,
    outputs: main.outputs,
    annotations,
    warnings: annotations.filter(({ level }) => level === 'warning').map(({ message }) => message),
    summary: main.summary + (post?.summary ?? ''),
  };
  // Not enumerable, so that printing or copying a job without a report does not throw.
  return Object.defineProperty(result, 'report', {
    get() {
      if (!report) throw new Error(`The job wrote no report:\n${build.log}`);
      return report;
    },
  }) as ActionRun;
}

const ranRustc = ({ causes }: Report, name: string) =>
  causes.some(({ units }) => units.some((unit) => unit.package === name && !unit.label.endsWith('run)')));

export async function runCli(
  checkout: Tree,
  runner: Runner,
  args: Arguments,
  steps: Steps,
): Promise<Build & StepResult> {
  await steps.before?.(checkout, runner);
  const step = runner.start(node, [bundled('cli.js'), 'thaw', ...words(args)], { cwd: steps.cwd });
  const result = await watch('cli', step, steps);
  const printed = await runPrograms(checkout, runner, { ...steps, cargo: args });
  await steps.after?.(checkout, runner);
  return { ...result, ...conclude(runner, steps, printed) };
}

/** The same edits and commands with no cache at all. A failure is a result. */
export async function runCargoAlone(checkout: Tree, runner: Runner, given: Steps): Promise<Build> {
  const steps = { ...given, onStep: undefined, mayFail: true };
  await steps.before?.(checkout, runner);
  for (const command of commands(steps)) {
    await cargoStep(runner, { cargo: command, cargoEnv: steps.actionEnv, cwd: steps.cwd });
  }
  if (!runner.failed) await steps.between?.(checkout, runner);
  await cargoStep(runner, steps);
  const printed = await runPrograms(checkout, runner, steps);
  await steps.afterCleanBuild?.(checkout, runner);
  return conclude(runner, steps, printed);
}

export function compiledPackages(log: string): string[] {
  const lines = log.matchAll(/(?:Compiling|Checking|Documenting) (\S+) v\d/g);
  return [...new Set([...lines].map(([, name = '']) => name))].sort();
}

export const words = (args: Arguments) => (typeof args === 'string' ? args.split(' ').filter(Boolean) : args);

const commands = (steps: Steps) =>
  String(steps.inputs?.command ?? '')
    .split(/\r?\n/)
    .map((line) => line.trim().replace(/^cargo /, ''))
    .filter(Boolean);

async function watch(
  name: Parameters<NonNullable<Steps['onStep']>>[0],
  step: Step<StepResult>,
  steps: Steps,
): Promise<StepResult> {
  const [result] = await Promise.all([step.done, steps.onStep?.(name, step)]);
  return result;
}

async function cargoStep(runner: Runner, steps: Steps): Promise<StepResult | undefined> {
  const args = steps.cargo ?? (commands(steps).length > 0 ? false : 'build');
  if (args === false || runner.failed) return undefined;
  return watch('cargo', runner.start('cargo', words(args), { cwd: steps.cwd, env: steps.cargoEnv }), steps);
}

/** Runs the files themselves: `cargo run` would get a second chance to rebuild them. */
async function runPrograms(checkout: Tree, runner: Runner, steps: Steps): Promise<string | undefined> {
  if (runner.failed) return undefined;
  const release = words(steps.cargo || (commands(steps).at(-1) ?? '')).includes('--release');
  const programs = [
    steps.program ?? `${steps.cwd ?? '.'}/target/${release ? 'release' : 'debug'}/app`,
  ].flat();
  const outputs: string[] = [];
  for (const program of programs.filter((name) => checkout.exists(name + EXE)))
    outputs.push(await printedBy(checkout.path(program + EXE), checkout.root, runner));
  return outputs.length > 0 ? outputs.join('\n') : undefined;
}

export async function printedBy(program: string, cwd: string, runner: Runner): Promise<string> {
  const exit = await startStep(program, [], cwd, runner.env).done;
  return exit.code === 0 ? exit.stdout.trim() : `ended with ${exit.signal ?? exit.code}: ${exit.log}`;
}

function conclude(runner: Runner, steps: Steps, printed: string | undefined): Build {
  const log = runner.steps.map((step) => step.log).join('');
  if (runner.failed && !steps.mayFail) throw new Error(`A step failed:\n${log}`);
  return { ok: !runner.failed, compiled: compiledPackages(log), printed, log };
}

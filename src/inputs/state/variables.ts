/** The states of variables, and how recorded ones differ today. */
import path from 'node:path';
import type { Variable } from '../../cargo/build-dir/dep-info-binary.js';
import type { Project } from '../project.js';
import { looksSecret } from '../secrets.js';
import { digest } from '../../system/bytes/hash.js';
import { unique } from '../../system/collections.js';
import { isInside } from '../../system/paths.js';
import { spelled } from '../../system/variables.js';
import { ABSENT, type Change, type Input } from '../input.js';
import { kindOf } from '../trace/programs.js';
import { isAmong, SET, tracedState } from '../trace/variables.js';

/** Of a variable that Cargo records. The others have the digest that the tracer computes. */
export function variableState(value: string | undefined): string {
  return value === undefined ? ABSENT : digest(value);
}

/** Of several that differ, one that is not even as it was at that job's restore is named first. */
export function changeOfVariables(
  input: Extract<Input, { kind: 'variable' | 'environment' }>,
  env: NodeJS.ProcessEnv,
): Change | undefined {
  const declared = input.kind === 'variable' && input.declared;
  const entries =
    input.kind === 'variable' ? [[input.name, input.state, input.atRestore] as const] : input.entries;
  const recorded = new Map(entries.map(([name, ...states]) => [spelled(name), states]));
  const listed =
    input.kind === 'variable'
      ? []
      : Object.keys(env)
          .map(spelled)
          .filter((name) => isAmong(name, input.starts));
  const has = (name: string, state: string | undefined): boolean =>
    state === SET ? env[name] !== undefined : state === (declared ? variableState : tracedState)(env[name]);
  const differing = unique([...recorded.keys(), ...listed]).filter(
    (name) => !has(name, recorded.get(name)?.[0]),
  );
  const surely = differing.find((name) => !has(name, recorded.get(name)?.[1]));
  const name = surely ?? differing[0];
  const by = input.by ?? (input.kind === 'environment' ? input.starts && 'rustc or the linker' : undefined);
  return name === undefined
    ? undefined
    : { kind: 'variable-changed', name, declared, by, isAsAtRestore: surely === undefined };
}

/** Of the variables that a command's `--config` flags set otherwise than the configuration that the key covers. */
export function configuredState(
  variables: Variable[],
  projects: Pick<Project, 'configuredVariables'>[],
): string {
  const own = variables.filter(
    ({ name, value }) =>
      !projects.some(({ configuredVariables }) => configuredVariables[name] === digest(value)),
  );
  const states = own.map((variable) => [variable.name, looksSecret(variable) || variable.value]);
  return own.length > 0 ? digest(states.sort()) : ABSENT;
}

/** Cargo does not notice a wrapper of rustc come or go. One that only caches changes nothing. */
export function rustcWrapperState(env: NodeJS.ProcessEnv): string {
  const wrapper = env.RUSTC_WRAPPER ?? env.CARGO_BUILD_RUSTC_WRAPPER;
  return !wrapper || isCache(wrapper, env.GITHUB_WORKSPACE) ? ABSENT : digest(wrapper);
}

/** A program of the checkout is the user's own, whatever its name. */
export function isCache(program: string, checkout: string | undefined): boolean {
  const isUsers = path.isAbsolute(program)
    ? checkout !== undefined && isInside(checkout, program)
    : /[\\/]/.test(program);
  return !isUsers && kindOf(path.basename(program, '.exe')) === 'cache';
}

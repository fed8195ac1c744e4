/** The states of variables, and how recorded ones differ today. */
import path from 'node:path';
import { digest } from '../../system/bytes/hash.js';
import { unique } from '../../system/collections.js';
import { isInside } from '../../system/paths.js';
import { ABSENT, type Change, type Input } from '../input.js';
import { kindOf } from '../trace/programs.js';
import { isAmong, SET, tracedState } from '../trace/variables.js';

/** Of a variable that Cargo records. The others have the digest that the tracer computes. */
export function variableState(value: string | undefined): string {
  return value === undefined ? ABSENT : digest(value);
}

/**
 * A variable that is as it was at that job's restore may yet get its value from the same later step. Cargo checks
 * that for a declared one, and the tracer for the others.
 */
export function changeOfVariables(
  input: Extract<Input, { kind: 'variable' | 'environment' }>,
  env: NodeJS.ProcessEnv,
): Change | undefined {
  if (input.kind === 'variable') {
    const { name, declared, by, state, atRestore } = input;
    const today = declared ? variableState(env[name]) : tracedState(env[name]);
    return today === state || today === atRestore
      ? undefined
      : { kind: 'variable-changed', name, declared, by };
  }
  const recorded = new Map(input.entries.map(([name, ...states]) => [name, states]));
  const names = unique([
    ...recorded.keys(),
    ...Object.keys(env).filter((name) => isAmong(name, input.starts)),
  ]);
  const name = names.find((candidate) => {
    const value = env[candidate];
    const matches = (state: string): boolean =>
      state === SET ? value !== undefined : state === tracedState(value);
    return !recorded.get(candidate)?.some(matches);
  });
  return name === undefined
    ? undefined
    : {
        kind: 'variable-changed',
        name,
        declared: false,
        by: input.by ?? (input.starts && 'rustc or the linker'),
      };
}

/** Cargo does not notice a wrapper of rustc come or go. One that only caches changes nothing. */
export function rustcWrapperState(env: NodeJS.ProcessEnv): string {
  const wrapper = env.RUSTC_WRAPPER ?? env.CARGO_BUILD_RUSTC_WRAPPER;
  return !wrapper || isCache(wrapper, env.GITHUB_WORKSPACE) ? ABSENT : digest(wrapper);
}

/** Whether these are the very variables that a unit was built with, with no hope that a later step will set them. */
export function isAsBuilt(
  input: Extract<Input, { kind: 'variable' | 'environment' }>,
  env: NodeJS.ProcessEnv,
): boolean {
  const strict: typeof input =
    input.kind === 'variable'
      ? { ...input, atRestore: input.state }
      : { ...input, entries: input.entries.map(([name, state]) => [name, state, state]) };
  return changeOfVariables(strict, env) === undefined;
}

/** A program of the checkout is the user's own, whatever its name. */
export function isCache(program: string, checkout: string | undefined): boolean {
  const isUsers = path.isAbsolute(program)
    ? checkout !== undefined && isInside(checkout, program)
    : /[\\/]/.test(program);
  return !isUsers && kindOf(path.basename(program, '.exe')) === 'cache';
}

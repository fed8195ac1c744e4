import type { Variable } from './dep-info-binary.js';

/** The instructions in a build script's stdout that bear on freshness. */
export interface ScriptOutput {
  variables: Variable[];
  linkSearch: string[];
  linkLibraries: string[];
  linkArguments: string[];
  /** The values of the instructions that hand text on: to rustc, to the linker or to other scripts. */
  exported: string[];
}

const NOT_EXPORTED = /^(rerun-if-|warning$|rustc-link-search$|rustc-flags$)/;

export function parseScriptOutput(stdout: string): ScriptOutput {
  const output: ScriptOutput = {
    variables: [],
    linkSearch: [],
    linkLibraries: [],
    linkArguments: [],
    exported: [],
  };
  for (const line of stdout.split('\n')) {
    const [, key, value] = /^cargo::?([^=]+)=(.*)$/s.exec(line.trim()) ?? [];
    if (key === undefined || value === undefined) continue;
    if (!NOT_EXPORTED.test(key)) output.exported.push(value);
    if (key === 'rustc-env') {
      const [name = '', ...rest] = value.split('=');
      output.variables.push({ name, value: rest.join('=') });
    } else if (key === 'rustc-link-search') output.linkSearch.push(value);
    else if (key === 'rustc-link-lib') output.linkLibraries.push(value);
    else if (key.includes('link-arg')) output.linkArguments.push(value);
    else if (key === 'rustc-flags') {
      const linking = linkingOfFlags(value.split(/\s+/));
      output.linkSearch.push(...linking.linkSearch);
      output.linkLibraries.push(...linking.linkLibraries);
    }
  }
  return output;
}

/** The lines that reach rustc, the linker or another script. */
export function instructionsIn(stdout: string): string[] {
  return stdout
    .split('\n')
    .flatMap((line) => (/^cargo:(?!:?(rerun-if-|warning=))/.test(line.trim()) ? line.trim() : []));
}

export type Linking = Pick<ScriptOutput, 'linkSearch' | 'linkLibraries' | 'linkArguments'>;

/** What rustc's flags say about linking. */
export function linkingOfFlags(flags: string[]): Linking {
  const values = (flag: string): string[] =>
    flags.flatMap((word, index) =>
      word.startsWith(flag) ? [word.slice(2) || (flags[index + 1] ?? '')] : [],
    );
  return {
    linkSearch: values('-L'),
    linkLibraries: values('-l'),
    linkArguments: values('-C').flatMap(
      (option) => /^(?:link-args?|linker|profile-use)=(.*)$/s.exec(option)?.[1]?.split(' ') ?? [],
    ),
  };
}

/** Whether Cargo itself gives this variable to all build-time code, from what it already fingerprints. */
export function isSetByCargo(name: string): boolean {
  return /^(OUT_DIR$|DEP_|CARGO($|_(PKG_|CFG_|FEATURE_|MANIFEST_|BIN_|CRATE_NAME|PRIMARY_PACKAGE|ENCODED_RUSTFLAGS|MAKEFLAGS|TARGET_TMPDIR|HOME)))/.test(
    name,
  );
}

/** A macro that reads one of these gets whatever the job has set. */
export function isSetForScripts(name: string): boolean {
  return /^(TARGET|HOST|PROFILE|OPT_LEVEL|DEBUG|NUM_JOBS|RUSTDOC|RUSTC(_LINKER|_WRAPPER|_WORKSPACE_WRAPPER)?)$/.test(
    name,
  );
}

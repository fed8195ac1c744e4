/** Variables that no script or macro asks for by name: those of a run, of a nested Cargo, of rustc and of the linker. */
import { manifest } from '../../rig/project.js';
import { isInstalled, isLinux, wordsIf } from '../abilities.js';
import {
  command,
  type Content,
  output,
  READERS,
  reading,
  type Rendering,
  type Traits,
  variableOf,
} from './kind.js';

const OF_A_RUN = ['BUILD_NUMBER', 'BUILD_ID', 'GITHUB_RUN_NUMBER', 'CI_PIPELINE_IID'];

/** Only with `make` does the name stand in any file as it is spelled. */
function readingOfRun(part: Content, variable: string): Rendering {
  const { name, form } = part;
  if (READERS.includes(form[0]!)) {
    const found = `std::env::vars().find(|(name, _)| name.to_lowercase() == "${variable.toLowerCase()}")`;
    return reading(part, '.', `${found}.unwrap_or_default().1`);
  }
  const spelled = form.includes('make') ? variable : `$(subst -,_,${variable.replaceAll('_', '-')})`;
  return {
    script: output('make', `"-s", "-f", "${name}.mk"`),
    files: { [`${name}.mk`]: `all:\n\t@echo $(${spelled})\n` },
  };
}

const FEATURE = '#![feature(never_type)]';

export const variables = {
  'run-variable': {
    follows: 'variable',
    forms: [
      [...READERS, ...wordsIf(isInstalled('make'), 'make', 'make-computed')],
      ['unset', 'short'],
      OF_A_RUN,
    ],
    doubtful: true,
    single: true,
    unix: true,
    render: (part) => ({
      ...readingOfRun(part, part.form[2]!),
      variable: part.form[2],
      values: part.form.includes('unset') ? ['0', '20240001'] : ['1', '2', '3', '44'],
    }),
  },
  // The guest reads the variable with `option_env!`, or its own build script does. Its library is searched
  // and never run, because a program that a script starts could read the variable itself.
  'nested-cargo': {
    follows: 'variable',
    forms: [
      ['CARGO', 'PATH'],
      ['option_env', 'guest-script'],
    ],
    doubtful: true,
    unix: true,
    render: (part) => {
      const { name, form, value } = part;
      const guest = `../guests/${name}`;
      const cargo = form.includes('CARGO') ? 'std::env::var("CARGO").unwrap()' : '"cargo"';
      const variable = variableOf(part);
      const scripted = form.includes('guest-script');
      return {
        script: `{
        let target = out.join("${name}");
        ${command(cargo)}.args(["build", "--quiet", "--frozen", "--manifest-path", "${guest}/Cargo.toml", "--target-dir"])
            .arg(&target).status().unwrap();
        let library = std::fs::read(target.join("debug/libguest.rlib")).unwrap();
        String::from_utf8_lossy(&library).split("given<").nth(1).map_or("", |rest| rest.split('>').next().unwrap()).to_string()
    }`,
        values: ['given<1>', '0', 'given<2>', 'given<44>'],
        prints: /<(.*)>/.exec(value)?.[1] ?? '',
        files: {
          [`${guest}/Cargo.toml`]: manifest('guest', '[workspace]\n[profile.dev]\ndebug = false'),
          [`${guest}/Cargo.lock`]: 'version = 3\n\n[[package]]\nname = "guest"\nversion = "0.1.0"\n',
          [`${guest}/src/lib.rs`]: `pub static VALUE: Option<&str> = option_env!("${scripted ? 'PASSED' : variable}");\n`,
          ...(scripted && {
            [`${guest}/build.rs`]: `fn main() {
    println!("cargo:rerun-if-env-changed=${variable}");
    println!("cargo:rustc-env=PASSED={}", std::env::var("${variable}").unwrap_or_default());
}
`,
          }),
        },
      };
    },
  },
  // Any value but 1 names the crates that may use features, and none has such a name.
  'rustc-bootstrap': {
    follows: 'variable',
    forms: [['gate', 'probe']],
    single: true,
    ofStep: true,
    unix: true,
    render: ({ name, value, form }) => ({
      ...(form.includes('gate')
        ? { attribute: FEATURE, expression: 'true', fails: value !== '1' }
        : {
            script: `${command('std::env::var("RUSTC").unwrap()')}
        .args(["--crate-type=lib", "--emit=metadata", "${name}.rs", "--out-dir"]).arg(&out).output().unwrap().status.success()`,
            files: { [`${name}.rs`]: `${FEATURE}\n` },
          }),
      variable: 'RUSTC_BOOTSTRAP',
      values: ['1', '0', '2'],
      prints: String(value === '1'),
      needs: 'wrapper',
    }),
  },
  // The program prints its own run path. lld, which newer toolchains link with, does not read the variable.
  'run-path': {
    follows: 'variable',
    single: true,
    ofStep: true,
    inBinary: true,
    possible: isLinux && isInstalled('ld.bfd'),
    render: ({ value }) => ({
      script: '{ println!("cargo:rustc-link-arg=-fuse-ld=bfd"); "" }',
      // In lower case, or the program would find this text in itself.
      expression: `String::from_utf8_lossy(&std::fs::read(std::env::current_exe().unwrap()).unwrap())
    .split(&"/run-path/".to_uppercase()).nth(1).map_or("", |rest| rest.split('\\0').next().unwrap())`,
      variable: 'LD_RUN_PATH',
      values: ['/RUN-PATH/1', '0', '/RUN-PATH/2', '/RUN-PATH/44'],
      prints: value === '0' ? '' : value.split('/').at(-1),
      needs: 'wrapper',
    }),
  },
} satisfies Record<string, Traits>;

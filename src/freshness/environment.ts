/** The parts of a job's environment that go into its key, and what a difference in one means for a unit. */
import * as v from 'valibot';

export const PartSchema = v.object({
  kind: v.picklist([
    'machine',
    'toolchain',
    'dependencies',
    'rustflags',
    'cfg',
    'linker',
    'linker-program',
    'config',
    'variable',
  ]),
  /** The target, table or variable that it is for, or else its name. */
  subject: v.string(),
  /** A digest, but for the machine and the toolchain. */
  value: v.string(),
});

export type Part = v.InferOutput<typeof PartSchema>;

/** Stands for the targets that a job does not name, and that a later step may build for. */
export const OTHER_TARGETS = 'other targets';

/** The tables that a commit may change, and for which Cargo itself rebuilds what it has to. */
export const NOTICED_TABLES = ['target', 'profile', 'patch', 'resolver'];
const NOTICED_VARIABLE =
  /^(RUSTDOC|CARGO_(ENCODED_RUSTDOC|BUILD_(RUSTDOC|WARNINGS)|PROFILE_|RESOLVER_|TARGET_.*_RUSTDOCFLAGS))/;
/** For a linker, Cargo rebuilds what is linked, but not what a script made of `RUSTC_LINKER`. */
const UNSEEN_VARIABLE = /^(?!CARGO_|RUST)|^RUSTC_BOOTSTRAP|^CARGO_TARGET_.*_LINKER$/;
const ARCHITECTURE =
  '(?:x86_64|i[3-6]86|aarch64|arm|thumb|wasm|riscv|powerpc|s390x|mips|loongarch|sparc)[a-z0-9]*';
const TRIPLE = `${ARCHITECTURE}(?:_[a-z0-9]+){1,4}`;
/** The forms in which Cargo, and the crates that run C tools, take a setting for one target. */
const TARGET_VARIABLE = new RegExp(
  `^(?:cargo_target_(${TRIPLE})_linker|(?:cc|cxx|ar|cflags|cxxflags|(?:cmake|pkg_config|bindgen)_[a-z_]+?)_(${TRIPLE}))$`,
);

export function valueOfPart(parts: Part[], kind: Part['kind'], subject: string): string | undefined {
  return parts.find((part) => part.kind === kind && part.subject === subject)?.value;
}

/** Those that have changed or gone, and then those that are new. */
export function differingParts(old: Part[], today: Part[]): Part[] {
  return [
    ...old.filter(({ kind, subject, value }) => valueOfPart(today, kind, subject) !== value),
    ...today.filter(({ kind, subject }) => valueOfPart(old, kind, subject) === undefined),
  ];
}

/**
 * The differing parts that can change a build without Cargo noticing. No unit is reused across one, even where
 * `restore-from`, `add-rust-environment-hash-key` or a kept target brings the two environments together.
 */
export function unseenDifferences(old: Part[], today: Part[]): Part[] {
  const same = (kind: Part['kind'], subject: string): boolean =>
    valueOfPart(old, kind, subject) !== undefined &&
    valueOfPart(old, kind, subject) === valueOfPart(today, kind, subject);
  return differingParts(old, today).filter(({ kind, subject }) => {
    // The same flags with another result, as `target-cpu=native` gives on another CPU.
    if (kind === 'cfg') return same('toolchain', 'rustc') && same('rustflags', subject);
    // It is drawn from that table, and not every snapshot has it.
    if (kind === 'linker') return !same('config', 'target');
    if (kind === 'variable') return UNSEEN_VARIABLE.test(subject);
    return kind === 'machine' || kind === 'linker-program' || (kind === 'config' && subject === 'env');
  });
}

/** `--target` adds a directory of its name above the profile's. So does a nested build, which errs towards a yes. */
export function reachesUnit(part: Part, id: string, today: Part[]): boolean {
  const [target, segments] = [crossTargetOf(part, today), id.split('/').map(plain)];
  if (target !== OTHER_TARGETS) return target === undefined || segments.includes(plain(target));
  const named = targetsOf(today).some((triple) => segments.includes(plain(triple)));
  return !named && !/^\{[^}]*\}\/[^/]+\/(\.fingerprint|build)\//.test(id);
}

/** Whether a snapshot under another environment's key still has units that today's job can use. */
export function canStandIn(old: Part[], today: Part[]): boolean {
  const [host, ...named] = targetsOf(today);
  return differingParts(old, today).every((part) => {
    const { kind, subject } = part;
    // Under `--target`, no flag reaches scripts and macros. A snapshot for other targets would be dead weight.
    if (kind === 'rustflags' || kind === 'cfg')
      return [host, ...named].includes(subject) && named.length > 0 && targetsOf(old)[0] === host;
    if (kind === 'config') return NOTICED_TABLES.includes(subject);
    return (
      kind === 'dependencies' ||
      (kind === 'linker' &&
        valueOfPart(old, 'config', 'target') === valueOfPart(today, 'config', 'target')) ||
      (kind === 'variable' && NOTICED_VARIABLE.test(subject)) ||
      crossTargetOf(part, today) !== undefined
    );
  });
}

/** A key's hashes cover these names, so they cannot change. */
export function nameOfPart({ kind, subject }: Pick<Part, 'kind' | 'subject'>): string {
  if (kind === 'machine' || kind === 'toolchain' || kind === 'dependencies') return subject;
  if (kind === 'config') return `config [${subject}]`;
  return kind === 'variable' ? `variable ${subject}` : `${kind.replace('-', ' ')} for ${subject}`;
}

export function valuesByName(parts: Part[]): Record<string, string> {
  return Object.fromEntries(parts.map((part) => [nameOfPart(part), part.value]));
}

/** The host comes first. */
function targetsOf(parts: Part[]): string[] {
  return parts.flatMap(({ kind, subject }) => (kind === 'rustflags' ? subject : []));
}

/** The one target that a part is for, unless that is the host, whose units every build needs. */
function crossTargetOf({ kind, subject }: Part, today: Part[]): string | undefined {
  const [, ofCargo, ofTool] = (kind === 'variable' && TARGET_VARIABLE.exec(plain(subject))) || [];
  const target = kind === 'linker' || kind === 'linker-program' ? subject : (ofCargo ?? ofTool);
  return target === undefined || plain(target) === plain(targetsOf(today)[0] ?? target) ? undefined : target;
}

/** A target as a variable's name spells it. */
function plain(text: string): string {
  return text.toLowerCase().replace(/[-.]/g, '_');
}

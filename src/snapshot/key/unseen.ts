/** What a difference between two jobs' key parts means for the units that the earlier one built. */
type Parts = Record<string, string>;

const UNSEEN =
  /^(OS|libc|C compiler|C toolchain|Cargo home|config \[env\]|linker .*|variable (?!CARGO_|RUST(?!C_BOOTSTRAP)).*)$/;
/** Cargo rebuilds what is linked, but not what a script made of `RUSTC_LINKER`. */
const LINKER_VARIABLE = /^variable CARGO_TARGET_.*_LINKER$/;
/** Cargo itself rebuilds the units that these change, which are seldom all. */
const NOTICED =
  /Cargo\.(lock|toml)$|^config \[(target|profile|patch|resolver)\]$|^variable (RUSTDOC|CARGO_(ENCODED_RUSTDOC|BUILD_(RUSTDOC|WARNINGS)|PROFILE_|RESOLVER_|TARGET_.*_RUSTDOCFLAGS))/;
const ARCHITECTURE =
  '(?:x86_64|i[3-6]86|aarch64|arm|thumb|wasm|riscv|powerpc|s390x|mips|loongarch|sparc)[a-z0-9]*';
const TRIPLE = `${ARCHITECTURE}(?:_[a-z0-9]+){1,4}`;
/** The forms in which Cargo, and the crates that run C tools, take a setting for one target. */
const TARGET_VARIABLE = new RegExp(
  `^variable (?:cargo_target_(${TRIPLE})_linker|(?:cc|cxx|ar|cflags|cxxflags|(?:cmake|pkg_config|bindgen)_[a-z_]+?)_(${TRIPLE}))$`,
);

/** Stands for the targets that a job does not name, and that a later step may build for. */
export const OTHER_TARGETS = 'other targets';

/**
 * The differing parts that can change a build without Cargo noticing. No unit is reused across one, even where
 * `restore-from`, `add-rust-environment-hash-key` or a kept target brings the two environments together. Given a
 * unit's id, only those that can reach that unit.
 */
export function unseenDifferences(old: Parts, today: Parts, unit?: string): string[] {
  const same = (name: string): boolean => name in old && old[name] === today[name];
  return differingParts(old, today).filter((name) => {
    // The same flags with another result, as `target-cpu=native` gives on another CPU.
    if (name.startsWith('cfg for ')) return same('rustc') && same(name.replace('cfg', 'rustflags'));
    // These are drawn from that table, and not every snapshot has them.
    if (name.startsWith('linker for ') && same('config [target]')) return false;
    if (!UNSEEN.test(name) && !LINKER_VARIABLE.test(name)) return false;
    const target = crossTargetOf(name, today);
    return unit === undefined || target === undefined || isBuiltFor(unit, target, today);
  });
}

/** Whether a snapshot under another environment's key still has units that today's job can use. */
export function canStandIn(old: Parts, today: Parts): boolean {
  const [host, ...named] = targetsOf(today);
  return differingParts(old, today).every((name) => {
    const [, flagged] = /^(?:rustflags|cfg) for (.*)$/.exec(name) ?? [];
    // Under `--target`, no flag reaches scripts and macros. A snapshot for other targets would be dead weight.
    if (flagged !== undefined) return name in today && named.length > 0 && targetsOf(old)[0] === host;
    if (name.startsWith('linker for ') && old['config [target]'] === today['config [target]']) return true;
    return NOTICED.test(name) || crossTargetOf(name, today) !== undefined;
  });
}

/** The names of the parts that differ. */
export function differingParts(old: Parts, today: Parts): string[] {
  return Object.keys({ ...old, ...today }).filter((name) => old[name] !== today[name]);
}

/** The host comes first. */
function targetsOf(parts: Parts): string[] {
  return Object.keys(parts).flatMap((name) => /^rustflags for (.*)$/.exec(name)?.[1] ?? []);
}

/** The one target that a part is for, unless that is the host, whose units every build needs. */
function crossTargetOf(name: string, today: Parts): string | undefined {
  const [, ofLinker] = /^linker (?:program )?for (.*)$/.exec(name) ?? [];
  const [, ofCargo, ofTool] = TARGET_VARIABLE.exec(plain(name)) ?? [];
  const target = ofLinker ?? ofCargo ?? ofTool;
  return target === undefined || plain(target) === plain(targetsOf(today)[0] ?? target) ? undefined : target;
}

/** `--target` adds a directory of its name above the profile's. So does a nested build, which errs towards a yes. */
function isBuiltFor(unit: string, target: string, today: Parts): boolean {
  const segments = unit.split('/').map(plain);
  if (target !== OTHER_TARGETS) return segments.includes(plain(target));
  const named = targetsOf(today).some((triple) => segments.includes(plain(triple)));
  return !named && !/^\{[^}]*\}\/[^/]+\/(\.fingerprint|build)\//.test(unit);
}

/** A target as a variable's name spells it. */
function plain(text: string): string {
  return text.toLowerCase().replace(/[-.]/g, '_');
}

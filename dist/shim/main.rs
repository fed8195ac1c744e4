//! The `cargo` of later steps. It runs the real Cargo, with a helper in Node before and after it. Under other
//! names, it is that Cargo's wrapper of rustc, its runner of tests, and its rustdoc.
//!
//! The step must not be able to tell: arguments, variables, limits, signals, descriptors and the exit status are
//! Cargo's, and no fault of ours is printed. Whatever becomes of the helper, Cargo runs. This program decides nothing. It follows
//! the tables of src/wrapper/tables.ts, and leaves a note of each fault for the post step.
//!
//! The job's own rustc compiles it, so it keeps to the standard library of Rust 1.65, and to little of that.
#![no_main]

mod helper;
mod rustc;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;
mod table;
mod test;

use std::env;
use std::ffi::{OsStr, OsString};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use helper::Helper;
use table::Table;

/// The directory with the tables. This program is its `bin/cargo`.
const HOME: &str = "cargo-thaw-wrapper";
/// Set for a `cargo` that may be another shim, and may come back to this one.
const ENTERED: &str = "CARGO_THAW_ENTERED";

fn run(mut arguments: Vec<OsString>) -> ! {
    let own = PathBuf::from(if arguments.is_empty() { OsString::new() } else { arguments.remove(0) });
    let name = own.file_name().unwrap_or_default().to_string_lossy();
    if name.starts_with(test::RUSTDOC) || name.starts_with(test::RUNNER) {
        test::wrap(&own, arguments, name.starts_with(test::RUSTDOC));
    }
    if name.starts_with(rustc::NAME) && !arguments.is_empty() {
        rustc::wrap(&own, arguments);
    }
    let (found, home) = search_path();
    let settings = Table::read(&home.join("settings"));
    let is_entered = env::var_os(ENTERED).is_some();
    let cargo = choose_cargo(found, settings.first("cargo").map(Path::new), is_entered);
    let mut words = vec![cargo.into_os_string()];
    words.extend_from_slice(&arguments);
    if is_entered || passes(&settings, &arguments) {
        system::become_program(&words);
    }

    let helper = Helper::new(home, settings, &words);
    // Cargo writes its notes on rustc anew whenever the wrapper comes or goes, which such a limit could kill it for.
    if system::allows_only_tiny_files() {
        env::set_var("CARGO_CACHE_RUSTC_INFO", "0");
    }
    let plan = match helper.ask("before", None) {
        Some(plan) => plan,
        None => {
            withdraw_unread(&Table::read(&helper.home.join("unchecked")));
            system::become_program(&words)
        }
    };
    let words = prepare(&plan);
    if plan.first("wait").is_none() {
        system::become_program(&words);
    }
    let noted = helper.last_noted();
    let ending = system::run_to_end(&words);
    let is_idle = ending == 0 && plan.first("only-if-noted").is_some() && helper.last_noted() == noted;
    helper.note("ended", ending.to_string().as_bytes());
    // After a signal, the caller is waiting for us to go.
    if ending >= 0 && !is_idle {
        if let Some(answer) = helper.ask("after", plan.first("wait")) {
            drop(io::stderr().write_all(&system::bytes_of(answer.first("say").unwrap_or_default())));
        }
    }
    system::end_as(ending)
}

/// Sets a plan's variables, and gives its command.
fn prepare(plan: &Table) -> Vec<OsString> {
    let mut words = Vec::new();
    for (key, value) in &plan.rows {
        match key.as_str() {
            "word" => words.push(value.clone()),
            "set" => system::put_variable(value),
            "unset" => env::remove_var(value),
            _ => {}
        }
    }
    words
}

/// The first `cargo` on PATH after this one, and the first before it.
struct Found {
    after: Option<PathBuf>,
    before: Option<PathBuf>,
}

/// Also takes this program's directory off PATH, unless a step has put other programs there.
fn search_path() -> (Found, PathBuf) {
    let own = env::current_exe().and_then(fs::canonicalize).unwrap_or_default();
    let mut home = home_of(&own);
    let mut found = Found { after: None, before: None };
    let (mut kept, mut is_past, mut has_dropped) = (Vec::new(), false, false);
    for entry in env::split_paths(&env::var_os("PATH").unwrap_or_default()) {
        let candidate = cargo_in(&entry);
        let real = fs::canonicalize(&candidate).unwrap_or_default();
        let its_home = home_of(&real);
        if its_home.is_some() && fs::read_dir(&entry).map_or(0, Iterator::count) == 1 {
            has_dropped = true;
        } else {
            kept.push(entry);
        }
        if its_home.is_some() || (real == own && real.is_file()) {
            is_past = true;
            home = home.or(its_home);
        } else if system::is_program(&candidate) {
            if is_past { &mut found.after } else { &mut found.before }.get_or_insert(candidate);
        }
    }
    if let (true, Ok(path)) = (has_dropped, env::join_paths(kept)) {
        env::set_var("PATH", path);
    }
    (found, home.unwrap_or(own))
}

fn cargo_in(directory: &Path) -> PathBuf {
    for name in system::CARGO {
        if directory.join(name).is_file() {
            return directory.join(name);
        }
    }
    PathBuf::new()
}

fn home_of(program: &Path) -> Option<PathBuf> {
    let home = program.parent()?.parent()?;
    if home.file_name()? == HOME {
        Some(home.to_path_buf())
    } else {
        None
    }
}

/// A caller that has not found us on PATH, as under sudo, means the Cargo that we were put in front of.
fn choose_cargo(found: Found, known: Option<&Path>, is_entered: bool) -> PathBuf {
    env::remove_var(ENTERED);
    let known = known.filter(|file| system::is_program(file));
    match (found.after, known) {
        (Some(next), Some(known)) if is_entered || next == known => known.to_path_buf(),
        (Some(next), _) if !is_entered => {
            env::set_var(ENTERED, "1");
            next
        }
        (_, Some(known)) => known.to_path_buf(),
        (next, None) => next.or(found.before).unwrap_or_default(),
    }
}

/// Whether the command is of no concern to the helper.
fn passes(settings: &Table, arguments: &[OsString]) -> bool {
    for (key, name) in &settings.rows {
        if key == "pass-if-set" && env::var_os(name).is_some() {
            return true;
        }
    }
    for word in arguments {
        if settings.has("pass", word) {
            return true;
        }
        if !word.to_string_lossy().starts_with(['-', '+']) {
            return settings.first("helper").is_none();
        }
    }
    true
}

/// Empties each listed hash file that still has the listed access time, and removes what is listed after it.
fn withdraw_unread(table: &Table) {
    let (mut unread, mut is_withdrawn) = (None, false);
    for (key, value) in &table.rows {
        match key.as_str() {
            "unread" => unread = Some(SystemTime::UNIX_EPOCH + seconds_in(value)),
            "empty" => {
                is_withdrawn = fs::metadata(value).and_then(|status| status.accessed()).ok() == unread
                    && fs::write(value, "").is_ok();
            }
            "remove" if is_withdrawn => drop(fs::remove_file(value).or_else(|_| fs::remove_dir_all(value))),
            _ => {}
        }
    }
}

fn unique_name(kind: &str) -> String {
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros();
    format!("{kind}-{}-{now}", std::process::id())
}

fn seconds_in(text: &OsStr) -> Duration {
    Duration::from_secs(text.to_string_lossy().parse().unwrap_or(0))
}

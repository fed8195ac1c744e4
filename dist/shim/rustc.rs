//! As Cargo's wrapper of rustc: notes each call, and asks whether the cache answers it. Otherwise rustc runs.
//!
//! A call is noted in the directory of its Cargo's run. If that has an `asking` directory, a server of ours is watching
//! it, and writes the answer beside the call.

use std::env;
use std::ffi::{OsStr, OsString};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::table::{add_row, Table};
use crate::{seconds_in, system, unique_name};

/// How this program's file is named for this use.
pub const NAME: &str = "cargo-thaw-rustc";
/// The run's directory, unless this program lies in it.
const RUN: &str = "CARGO_THAW_RUSTC_RUN";
/// `RUSTC_WRAPPER=` and the user's own wrapper.
const NEXT: &str = "CARGO_THAW_RUSTC_NEXT";
/// `RUSTDOC=` and the real one.
pub const DOC: &str = "CARGO_THAW_RUSTC_DOC";

pub fn wrap(own: &Path, call: Vec<OsString>) -> ! {
    let run = match env::var_os(RUN) {
        Some(run) => PathBuf::from(run),
        None => own.with_file_name(""),
    };
    let mut words = restore_variables();
    let table = Table::read(&run.join("rustc"));
    if env::var_os(table.first("note-if-set").unwrap_or(OsStr::new("="))).is_some() {
        drop(note_and_ask(&run, &table, "call", Vec::new(), &call).and_then(|answer| follow(&answer)));
    }
    words.extend_from_slice(&call);
    if let (Some(start), Some(flag)) = (table.first("add-if"), table.first("add")) {
        if starts_any(&call, &start.to_string_lossy()) {
            drop(try_with(&words, flag));
        }
    }
    system::become_program(&words)
}

/// Gives the user's wrapper, if there is one, and leaves the variables as they would be without us.
pub fn restore_variables() -> Vec<OsString> {
    let next = value_after(NEXT, "RUSTC_WRAPPER=");
    for name in ["RUSTC_WRAPPER", "CARGO_BUILD_RUSTC_WRAPPER"] {
        if env::var_os(name).unwrap_or_default().to_string_lossy().contains(NAME) {
            env::remove_var(name);
            if env::var_os(NEXT).is_some() {
                env::set_var(name, &next);
            }
        }
    }
    env::remove_var(RUN);
    env::remove_var(NEXT);
    env::remove_var(DOC);
    let mut words = Vec::new();
    if !next.is_empty() {
        words.push(next);
    }
    words
}

pub fn value_after(name: &str, start: &str) -> OsString {
    let entry = system::bytes_of(&env::var_os(name).unwrap_or_default());
    system::text_of(entry.get(start.len()..).unwrap_or_default())
}

/// `note` has the rows that this kind of call adds.
pub fn note_and_ask(
    run: &Path,
    table: &Table,
    kind: &str,
    mut note: Vec<u8>,
    call: &[OsString],
) -> io::Result<Table> {
    add_row(&mut note, "directory", env::current_dir()?.as_os_str());
    for word in call {
        add_row(&mut note, "word", word);
    }
    // The step's own variables may be secrets, so they are noted only by name.
    for (name, value) in env::vars_os() {
        let mut entry = name.clone();
        entry.push("=");
        entry.push(value);
        if table.has("step", OsStr::new(&digest_of(&entry))) {
            add_row(&mut note, "same", &name);
        } else {
            add_row(&mut note, "set", &entry);
        }
    }
    add_row(&mut note, "end", OsStr::new(""));
    let (name, asking) = (unique_name(kind), run.join("asking"));
    fs::write(run.join(&name), note)?;
    fs::write(asking.join(&name), "")?;

    let (began, file) = (Instant::now(), run.join(name + ".answer"));
    while !file.exists() {
        fs::metadata(&asking)?;
        if began.elapsed() > seconds_in(table.first("seconds").unwrap_or_default()) {
            fs::rename(&asking, run.join("stalled"))?;
            fs::write(run.join("fault-rustc"), "stalled")?;
        }
        std::thread::sleep(Duration::from_micros(500));
    }
    Ok(Table::read(&file))
}

/// Ends this process if the answer is whole. If a file cannot be moved, rustc writes them all anew.
pub fn follow(answer: &Table) -> io::Result<()> {
    let (mut from, mut output, mut messages) = (OsStr::new(""), Vec::new(), Vec::new());
    for (key, value) in &answer.rows {
        match key.as_str() {
            "from" => from = value,
            "to" => fs::rename(from, value)?,
            "output" => output = fs::read(value)?,
            "print" => messages = fs::read(value)?,
            "end" => succeed_with(&output, &messages),
            _ => {}
        }
    }
    Ok(())
}

/// Ends this process if the call succeeds with one more flag. Nothing is shown of a failure.
fn try_with(words: &[OsString], flag: &OsStr) -> io::Result<()> {
    let output = Command::new(&words[0]).args(&words[1..]).arg(flag).stdin(Stdio::inherit()).output()?;
    if output.status.success() {
        succeed_with(&output.stdout, &output.stderr)
    }
    Ok(())
}

fn succeed_with(output: &[u8], messages: &[u8]) -> ! {
    drop(io::stdout().write_all(output).and(io::stdout().flush()));
    drop(io::stderr().write_all(messages));
    system::end_as(0)
}

fn starts_any(words: &[OsString], start: &str) -> bool {
    for word in words {
        if word.to_string_lossy().starts_with(start) {
            return true;
        }
    }
    false
}

/// FNV-1a of 64 bits.
fn digest_of(text: &OsStr) -> String {
    let (bytes, mut digest, mut index) = (system::bytes_of(text), 0xcbf29ce484222325_u64, 0);
    while index < bytes.len() {
        digest = (digest ^ bytes[index] as u64).wrapping_mul(0x100000001b3);
        index += 1;
    }
    format!("{digest:016x}")
}

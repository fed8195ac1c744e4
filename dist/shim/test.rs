//! As Cargo's runner of tests, and as its rustdoc: asks whether a stored pass stands for this run. Otherwise the test
//! runs as the answer says, and its output and its end are noted. Without an answer, this program becomes the test.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::Path;

use crate::table::{add_row, Table};
use crate::{prepare, rustc, system};

/// How this program's file is named for each use. It lies in the run's directory.
pub const RUNNER: &str = "cargo-thaw-rustc-test";
pub const RUSTDOC: &str = "cargo-thaw-rustc-doc";

pub fn wrap(own: &Path, call: Vec<OsString>, is_rustdoc: bool) -> ! {
    let mut words = Vec::new();
    if is_rustdoc {
        let real = rustc::value_after(rustc::DOC, "RUSTDOC=");
        words.push(if real.is_empty() { "rustdoc".into() } else { real });
    }
    for word in call {
        // Under a runner, merged doctests would share a process. So the flag that names ours is left out.
        if is_rustdoc && word.to_string_lossy().contains(RUNNER) {
            words.pop();
        } else {
            words.push(word);
        }
    }
    rustc::restore_variables();
    let (run, mut note) = (own.with_file_name(""), Vec::new());
    add_row(&mut note, "streams", OsStr::new(system::describe_streams()));
    let kind = if is_rustdoc { "doctests" } else { "test" };
    if let Ok(answer) = rustc::note_and_ask(&run, &Table::read(&run.join("rustc")), kind, note, &words) {
        match answer.first("keep") {
            Some(place) => run_noted(&prepare(&answer), Path::new(place)),
            None => drop(rustc::follow(&answer)),
        }
    }
    system::become_program(&words)
}

fn run_noted(words: &[OsString], place: &Path) -> ! {
    let (ending, is_whole) = system::run_copying(words, [place.join("output"), place.join("messages")]);
    drop(fs::write(place.join(if is_whole { "ended" } else { "left" }), ending.to_string()));
    system::end_as(ending)
}

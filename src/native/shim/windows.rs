//! Processes on Windows, where no program can become another. So the shim waits for it, and takes it along if it is killed.

use std::env;
use std::ffi::{c_void, OsStr, OsString};
use std::fs::OpenOptions;
use std::io::{self, Write};
use std::os::windows::prelude::*;
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::{self, Child, Command};
use std::ptr::null_mut;

/// In the order in which a shell tries them.
pub const CARGO: &[&str] = &["cargo.exe", "cargo.bat", "cargo.cmd"];

const EXTENDED_LIMITS: i32 = 9;
const BREAKAWAY_OK: u32 = 0x800;
const KILL_ON_JOB_CLOSE: u32 = 0x2000;
const NEW_PROCESS_GROUP: u32 = 0x200;

type Handle = *mut c_void;

#[link(name = "kernel32")]
extern "system" {
    fn AssignProcessToJobObject(job: Handle, process: Handle) -> i32;
    fn CreateJobObjectW(attributes: *mut c_void, name: *mut u16) -> Handle;
    fn GetCurrentProcess() -> Handle;
    fn SetConsoleCtrlHandler(handler: extern "system" fn(u32) -> i32, add: i32) -> i32;
    fn SetInformationJobObject(job: Handle, class: i32, information: *const Limits, size: u32) -> i32;
    fn TerminateProcess(process: Handle, status: u32) -> i32;
}

/// JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only the flags are used.
#[repr(C)]
struct Limits {
    times: [i64; 2],
    flags: u32,
    rest: [u32; if cfg!(target_pointer_width = "64") { 31 } else { 23 }],
}

#[no_mangle]
extern "C" fn main() -> i32 {
    let mut words = Vec::new();
    for word in env::args_os() {
        words.push(word);
    }
    crate::run(words)
}

pub fn text_of(bytes: &[u8]) -> OsString {
    String::from_utf8_lossy(bytes).into_owned().into()
}

pub fn bytes_of(text: &OsStr) -> Vec<u8> {
    text.to_string_lossy().as_bytes().to_vec()
}

pub fn is_program(file: &Path) -> bool {
    file.is_file()
}

/// The directory is the user's own.
pub fn private(options: &mut OpenOptions) -> &mut OpenOptions {
    options
}

/// From `NAME=value`.
pub fn put_variable(entry: &OsStr) {
    if let Some((name, value)) = entry.to_string_lossy().split_once('=') {
        env::set_var(name, value);
    }
}

pub fn become_program(words: &[OsString]) -> ! {
    end_as(run_to_end(words))
}

/// Gives the exit status, which is negative after Ctrl-C or a crash.
pub fn run_to_end(words: &[OsString]) -> i32 {
    // The console tells the program too. Unlike ignoring the event, a handler is not inherited.
    extern "system" fn leave_to_program(_event: u32) -> i32 {
        1
    }
    let job = unsafe { CreateJobObjectW(null_mut(), null_mut()) };
    let limit = |flags| unsafe {
        let limits = Limits { flags, ..std::mem::zeroed() };
        SetInformationJobObject(job, EXTENDED_LIMITS, &limits, std::mem::size_of::<Limits>() as u32)
    };
    limit(BREAKAWAY_OK | KILL_ON_JOB_CLOSE);
    unsafe {
        AssignProcessToJobObject(job, GetCurrentProcess());
        SetConsoleCtrlHandler(leave_to_program, 1);
    }
    let ended = Command::new(&words[0]).args(&words[1..]).status();
    // A server that it has left behind, as sccache does, is to live on.
    limit(BREAKAWAY_OK);
    match ended {
        Ok(status) => status.code().unwrap_or(1),
        Err(error) => {
            drop(writeln!(io::stderr(), "{}: {error}", words[0].to_string_lossy()));
            127
        }
    }
}

pub fn end_as(ending: i32) -> ! {
    process::exit(ending)
}

/// In a process group of its own, which Ctrl-C does not reach.
pub fn start_helper(command: &mut Command, _home: &Path) -> io::Result<(Child, Guard)> {
    let child = command.creation_flags(NEW_PROCESS_GROUP).spawn()?;
    let guard = Guard(child.as_handle().try_clone_to_owned()?);
    Ok((child, guard))
}

/// Kills a process when it is dropped.
pub struct Guard(OwnedHandle);

impl Drop for Guard {
    fn drop(&mut self) {
        unsafe { TerminateProcess(self.0.as_raw_handle().cast(), 1) };
    }
}

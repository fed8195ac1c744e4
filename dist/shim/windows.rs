//! Processes on Windows, where no program can become another. So the shim waits for it, and takes it along if it is killed.

use std::env;
use std::ffi::{c_void, OsStr, OsString};
use std::fs::{File, OpenOptions};
use std::io::{self, Read, Write};
use std::os::windows::prelude::*;
use std::os::windows::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{self, Child, Command, ExitStatus, Stdio};
use std::ptr::null_mut;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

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
    fn GetConsoleMode(console: Handle, mode: *mut u32) -> i32;
    fn GetCurrentProcess() -> Handle;
    fn GetFileSizeEx(file: Handle, size: *mut i64) -> i32;
    fn PeekNamedPipe(
        pipe: Handle,
        buffer: *mut u8,
        size: u32,
        read: *mut u32,
        waiting: *mut u32,
        left: *mut u32,
    ) -> i32;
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

pub fn allows_only_tiny_files() -> bool {
    false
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
    run_in_job(words, &mut Command::status)
}

/// A test can tell these apart.
pub fn describe_streams() -> &'static str {
    let (input, mut waiting, mut size) = (io::stdin().as_raw_handle().cast(), 0, 0);
    unsafe {
        if PeekNamedPipe(input, null_mut(), 0, null_mut(), &mut waiting, null_mut()) == 0 {
            GetFileSizeEx(input, &mut size);
        }
        if waiting > 0 || size > 0 {
            "input"
        } else if GetConsoleMode(io::stdout().as_raw_handle().cast(), &mut 0) != 0 {
            "terminal"
        } else {
            "apart"
        }
    }
}

/// As `run_to_end`, with a copy of each stream in a file, unless it goes to a terminal. Also gives whether the copies
/// are whole, which they are not if the program has left another behind.
pub fn run_copying(words: &[OsString], files: [PathBuf; 2]) -> (i32, bool) {
    if describe_streams() == "terminal" {
        return (run_to_end(words), true);
    }
    let mut is_whole = true;
    let ending = run_in_job(words, &mut |command| {
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
        let copiers = [
            child.stdout.take().map(|from| copy(Box::new(from), Box::new(io::stdout()), &files[0])),
            child.stderr.take().map(|from| copy(Box::new(from), Box::new(io::stderr()), &files[1])),
        ];
        let (status, ended) = (child.wait(), Instant::now());
        for copier in copiers.into_iter().flatten() {
            while !copier.is_finished() && ended.elapsed() < Duration::from_secs(2) {
                thread::sleep(Duration::from_millis(1));
            }
            is_whole &= copier.is_finished() && copier.join().unwrap_or(false);
        }
        status
    });
    (ending, is_whole)
}

fn copy(mut from: Box<dyn Read + Send>, mut to: Box<dyn Write + Send>, file: &Path) -> JoinHandle<bool> {
    let mut file = File::create(file).ok();
    thread::spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        while let Ok(size @ 1..) = from.read(&mut buffer) {
            if to.write_all(&buffer[..size]).and(to.flush()).is_err() {
                return false;
            }
            file = file.and_then(|mut file| file.write_all(&buffer[..size]).ok().map(|_| file));
        }
        file.is_some()
    })
}

fn run_in_job(words: &[OsString], run: &mut dyn FnMut(&mut Command) -> io::Result<ExitStatus>) -> i32 {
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
    let ended = run(Command::new(&words[0]).args(&words[1..]));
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

//! Processes on Linux and macOS. Cargo is started through the C library, since `Command` resets what a child inherits.

use std::ffi::{c_char, c_int, CStr, CString, OsStr, OsString};
use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::os::unix::prelude::*;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::sync::atomic::{AtomicI32, AtomicUsize, Ordering::Relaxed};

pub const CARGO: &[&str] = &["cargo"];

const IS_LINUX: bool = cfg!(target_os = "linux");
const INTERRUPT: c_int = 2;
const QUIT: c_int = 3;
const KILL: c_int = 9;
const FILE_TOO_LARGE: c_int = 25;
const CHILD: c_int = if IS_LINUX { 17 } else { 20 };
/// SIGHUP, SIGINT, SIGQUIT, SIGABRT, SIGALRM, SIGTERM, SIGUSR1 and SIGUSR2.
const FORWARDED: [c_int; 8] =
    if IS_LINUX { [1, 2, 3, 6, 14, 15, 10, 12] } else { [1, 2, 3, 6, 14, 15, 30, 31] };
const DEFAULT: usize = 0;
const IGNORED: usize = 1;
const BROKEN_PIPE: c_int = 13;
const BYTES_TO_READ: usize = if IS_LINUX { 0x541b } else { 0x4004667f };
const READABLE: i16 = 1;
const WRITABLE: i16 = 4;
const WITHOUT_WAITING: c_int = 1;
const LIMIT_OF_FILES: c_int = 1;
const LIMIT_OF_CORE: c_int = 4;

extern "C" {
    fn _exit(code: c_int) -> !;
    fn access(file: *const c_char, mode: c_int) -> c_int;
    fn close(descriptor: c_int) -> c_int;
    fn dup2(from: c_int, to: c_int) -> c_int;
    fn execvp(file: *const c_char, words: *const *const c_char) -> c_int;
    fn fork() -> c_int;
    fn geteuid() -> u32;
    fn getpgrp() -> c_int;
    fn getrlimit(resource: c_int, limits: *mut [usize; 2]) -> c_int;
    fn ioctl(descriptor: c_int, request: usize, ...) -> c_int;
    fn isatty(descriptor: c_int) -> c_int;
    fn kill(process: c_int, signal: c_int) -> c_int;
    fn pipe(descriptors: *mut [c_int; 2]) -> c_int;
    fn poll(watched: *mut Watched, count: usize, milliseconds: c_int) -> c_int;
    fn putenv(entry: *mut c_char) -> c_int;
    fn raise(signal: c_int) -> c_int;
    fn read(descriptor: c_int, buffer: *mut u8, size: usize) -> isize;
    fn setpgid(process: c_int, group: c_int) -> c_int;
    fn setrlimit(resource: c_int, limits: *const [usize; 2]) -> c_int;
    fn signal(signal: c_int, handler: usize) -> usize;
    fn tcgetpgrp(descriptor: c_int) -> c_int;
    fn waitpid(process: c_int, status: *mut c_int, options: c_int) -> c_int;
    fn write(descriptor: c_int, buffer: *const u8, size: usize) -> isize;
}

/// `struct pollfd`: a descriptor, the events that are wanted, and those that have come.
#[repr(C)]
struct Watched(c_int, i16, i16);

/// What the step had set for the two signals that we need otherwise.
static GIVEN: [AtomicUsize; 2] = [AtomicUsize::new(DEFAULT), AtomicUsize::new(DEFAULT)];
/// Where signals are forwarded to.
static RUNNING: AtomicI32 = AtomicI32::new(0);

/// Rust's own start would ignore SIGPIPE, and open the streams that the step has closed.
#[no_mangle]
unsafe extern "C" fn main(count: c_int, words: *const *const c_char) -> c_int {
    GIVEN[0].store(signal(FILE_TOO_LARGE, IGNORED), Relaxed);
    GIVEN[1].store(signal(CHILD, DEFAULT), Relaxed);
    let mut arguments = Vec::new();
    for index in 0..count as usize {
        arguments.push(text_of(CStr::from_ptr(*words.add(index)).to_bytes()));
    }
    crate::run(arguments)
}

pub fn text_of(bytes: &[u8]) -> OsString {
    OsStr::from_bytes(bytes).to_os_string()
}

pub fn bytes_of(text: &OsStr) -> Vec<u8> {
    text.as_bytes().to_vec()
}

fn for_c(text: &OsStr) -> *mut c_char {
    CString::new(bytes_of(text)).unwrap_or_default().into_raw()
}

pub fn is_program(file: &Path) -> bool {
    file.is_file() && unsafe { access(for_c(file.as_os_str()), 1) } == 0
}

pub fn allows_only_tiny_files() -> bool {
    let mut limits = [0, 0];
    unsafe { getrlimit(LIMIT_OF_FILES, &mut limits) == 0 && limits[0] < 1 << 16 }
}

pub fn private(options: &mut OpenOptions) -> &mut OpenOptions {
    options.mode(0o600)
}

/// From `NAME=value`.
pub fn put_variable(entry: &OsStr) {
    unsafe { putenv(for_c(entry)) };
}

pub fn become_program(words: &[OsString]) -> ! {
    let mut pointers = Vec::new();
    for word in words {
        pointers.push(for_c(word).cast_const());
    }
    pointers.push(std::ptr::null());
    unsafe {
        signal(FILE_TOO_LARGE, GIVEN[0].load(Relaxed));
        signal(CHILD, GIVEN[1].load(Relaxed));
        execvp(pointers[0], pointers.as_ptr());
        let error = io::Error::last_os_error();
        drop(writeln!(io::stderr(), "{}: {error}", words[0].to_string_lossy()));
        // As a shell ends when it finds no such program.
        _exit(127)
    }
}

/// Gives the exit status, or the negative of the signal that ended it. From here on, no signal ends this process.
pub fn run_to_end(words: &[OsString]) -> i32 {
    let child = unsafe { fork() };
    if child <= 0 {
        become_program(words);
    }
    wait_for(
        child,
        &mut Copies { pipes: [Watched(-1, 0, 0), Watched(-1, 0, 0)], files: [-1, -1], is_whole: true },
    )
}

/// A test can tell these apart.
pub fn describe_streams() -> &'static str {
    let mut waiting: c_int = 0;
    if unsafe { ioctl(0, BYTES_TO_READ, &mut waiting) == 0 && waiting > 0 } {
        "input"
    } else if unsafe { isatty(1) + isatty(2) } > 0 {
        "terminal"
    } else if identity_of(1) == identity_of(2) {
        "merged"
    } else {
        "apart"
    }
}

fn identity_of(descriptor: c_int) -> Option<(u64, u64)> {
    let status = std::mem::ManuallyDrop::new(unsafe { fs::File::from_raw_fd(descriptor) }).metadata().ok()?;
    Some((status.dev(), status.ino()))
}

/// As `run_to_end`, with a copy of each stream in a file, unless it goes to a terminal. Also gives whether the copies
/// are whole, which they are not if the program has left another behind.
pub fn run_copying(words: &[OsString], files: [PathBuf; 2]) -> (i32, bool) {
    let (streams, mut ends) = (describe_streams(), [[-1, -1], [-1, -1]]);
    let count = usize::from(streams != "terminal") + usize::from(streams == "apart");
    for each in &mut ends[..count] {
        if unsafe { pipe(each) } != 0 {
            become_program(words);
        }
    }
    let child = unsafe { fork() };
    if child == 0 && count > 0 {
        unsafe {
            dup2(ends[0][1], 1);
            dup2(ends[count - 1][1], 2);
        }
    }
    let mut copies =
        Copies { pipes: [Watched(-1, 0, 0), Watched(-1, 0, 0)], files: [-1, -1], is_whole: true };
    for index in 0..count {
        unsafe { close(ends[index][1]) };
        if child <= 0 {
            unsafe { close(ends[index][0]) };
        } else {
            copies.pipes[index] = Watched(ends[index][0], READABLE, 0);
            copies.files[index] = fs::File::create(&files[index]).map_or(-1, IntoRawFd::into_raw_fd);
        }
    }
    if child <= 0 {
        become_program(words);
    }
    unsafe { signal(BROKEN_PIPE, IGNORED) };
    let ending = wait_for(child, &mut copies);
    // A pipe holds no more than this, so whatever comes after it is from another process.
    for _ in 0..32 {
        copies.copy(0);
    }
    let is_left = copies.is_open();
    if is_left && unsafe { fork() } == 0 {
        while copies.is_open() {
            copies.copy(-1);
        }
        unsafe { _exit(0) };
    }
    (ending, copies.is_whole && !is_left)
}

/// The pipes that stand for a program's stdout and stderr.
struct Copies {
    pipes: [Watched; 2],
    files: [c_int; 2],
    is_whole: bool,
}

impl Copies {
    fn is_open(&self) -> bool {
        self.pipes[0].0 >= 0 || self.pipes[1].0 >= 0
    }

    fn copy(&mut self, milliseconds: c_int) {
        let mut buffer = [0; 1 << 16];
        let ready = unsafe { poll(self.pipes.as_mut_ptr(), 2, milliseconds) };
        for index in 0..2 {
            if ready > 0 && self.pipes[index].2 != 0 {
                let size = unsafe { read(self.pipes[index].0, buffer.as_mut_ptr(), buffer.len()) };
                let bytes = &buffer[..size.max(0) as usize];
                let is_shown = write_all(index as c_int + 1, bytes);
                self.is_whole &= write_all(self.files[index], bytes) && is_shown;
                if size <= 0 || !is_shown {
                    unsafe { close(std::mem::replace(&mut self.pipes[index].0, -1)) };
                }
            }
        }
    }
}

/// Also to a descriptor that does not block.
fn write_all(descriptor: c_int, mut bytes: &[u8]) -> bool {
    while !bytes.is_empty() {
        let size = unsafe { write(descriptor, bytes.as_ptr(), bytes.len()) };
        if size >= 0 {
            bytes = &bytes[size as usize..];
        } else if io::Error::last_os_error().kind() == io::ErrorKind::WouldBlock {
            unsafe { poll(&mut Watched(descriptor, WRITABLE, 0), 1, -1) };
        } else {
            return false;
        }
    }
    true
}

fn wait_for(child: c_int, copies: &mut Copies) -> i32 {
    let mut guard = Guard::of(child);
    let mut status = 0;
    unsafe {
        for number in FORWARDED {
            signal(number, forward as extern "C" fn(c_int) as usize);
        }
        loop {
            match waitpid(child, &mut status, if copies.is_open() { WITHOUT_WAITING } else { 0 }) {
                0 => copies.copy(20),
                -1 if io::Error::last_os_error().kind() == io::ErrorKind::Interrupted => {}
                _ => break,
            }
        }
    }
    guard.target = 0;
    match status & 0x7f {
        0 => (status >> 8) & 0xff,
        number => -number,
    }
}

extern "C" fn forward(number: c_int) {
    unsafe {
        // A terminal sends these two to Cargo itself, which would take ours for a second.
        let group = getpgrp();
        let is_typed =
            (number == INTERRUPT || number == QUIT) && (tcgetpgrp(0) == group || tcgetpgrp(2) == group);
        let running = RUNNING.load(Relaxed);
        if running < 0 || (running > 0 && !is_typed) {
            kill(running, if running < 0 { KILL } else { number });
        }
    }
}

pub fn end_as(ending: i32) -> ! {
    unsafe {
        if ending < 0 {
            setrlimit(LIMIT_OF_CORE, &[0, 0]);
            signal(-ending, DEFAULT);
            raise(-ending);
        }
        _exit(if ending < 0 { 128 - ending } else { ending })
    }
}

/// In a process group of its own, with the step's soft limits lifted. Under sudo it is the job's user again.
pub fn start_helper(command: &mut Command, home: &Path) -> io::Result<(Child, Guard)> {
    let owner = fs::metadata(home)?;
    let lift_limits = || {
        // All but that of the stack, which also sets the size of every thread's.
        for resource in [0, 1, 2, 5, 6, 7, 8, 9] {
            let mut limits = [0, 0];
            if unsafe { getrlimit(resource, &mut limits) } == 0 {
                unsafe { setrlimit(resource, &[limits[1], limits[1]]) };
            }
        }
        unsafe { setrlimit(LIMIT_OF_CORE, &[0, 0]) };
        Ok(())
    };
    if unsafe { geteuid() } == 0 && owner.uid() != 0 {
        command.uid(owner.uid()).gid(owner.gid());
    }
    let child = unsafe { command.pre_exec(lift_limits) }.process_group(0).spawn()?;
    let guard = Guard::of(-(child.id() as c_int));
    Ok((child, guard))
}

/// Kills a process, or a group, when it is dropped or when this process dies. SIGKILL cannot be forwarded, so a
/// third process waits for our end of a pipe to close.
pub struct Guard {
    target: c_int,
    killer: c_int,
    held: c_int,
}

impl Guard {
    fn of(target: c_int) -> Guard {
        RUNNING.store(target, Relaxed);
        let mut ends = [-1, -1];
        unsafe {
            let killer = if pipe(&mut ends) == 0 { fork() } else { -1 };
            if killer == 0 {
                setpgid(0, 0);
                close(ends[1]);
                if read(ends[0], &mut 0, 1) == 0 {
                    kill(target, KILL);
                }
                _exit(0);
            }
            close(ends[0]);
            Guard { target, killer, held: ends[1] }
        }
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        RUNNING.store(0, Relaxed);
        unsafe {
            if self.target != 0 {
                kill(self.target, KILL);
            }
            if self.killer > 0 {
                kill(self.killer, KILL);
                waitpid(self.killer, &mut 0, 0);
            }
            close(self.held);
        }
    }
}

//! The helper is this program's child. It has variables, limits and streams of its own, and a time limit.

use std::env;
use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant, SystemTime};

use crate::table::{add_row, Table};
use crate::{seconds_in, system, unique_name};

pub struct Helper {
    pub home: PathBuf,
    settings: Table,
    /// The directory for this one Cargo command.
    run: PathBuf,
    /// The command and its variables, as the step gave them.
    request: Vec<u8>,
}

impl Helper {
    pub fn new(home: PathBuf, settings: Table, words: &[OsString]) -> Helper {
        let mut request = Vec::new();
        for word in words {
            add_row(&mut request, "word", word);
        }
        for (name, value) in env::vars_os() {
            add_row(&mut request, "name", &name);
            add_row(&mut request, "value", &value);
        }
        Helper { run: home.join(unique_name("run")), home, settings, request }
    }

    /// Gives its answer, or notes why there is none. A stage that has stalled once is not waited for again.
    pub fn ask(&self, stage: &str, seconds: Option<&OsStr>) -> Option<Table> {
        let limit = seconds_in(seconds.or(self.settings.first("seconds")).unwrap_or_default());
        let stalled = self.home.join(format!("stalled-{stage}"));
        let answer = if stalled.exists() { Ok(None) } else { self.start(stage, limit) };
        let fault = match answer {
            Ok(Some(answer)) => return Some(answer),
            Ok(None) => {
                drop(File::create(stalled));
                "stalled".to_string()
            }
            Err(error) => error.to_string(),
        };
        self.note(&format!("fault-{stage}"), fault.as_bytes());
        None
    }

    /// There is nowhere to say that a note cannot be written.
    pub fn note(&self, name: &str, text: &[u8]) {
        drop(fs::create_dir(&self.run));
        drop(fs::write(self.run.join(name), text));
    }

    pub fn last_noted(&self) -> Option<SystemTime> {
        fs::metadata(&self.run).ok()?.modified().ok()
    }

    /// Gives none if its time runs out.
    fn start(&self, stage: &str, limit: Duration) -> io::Result<Option<Table>> {
        let (mut input, mut errors) = (self.nameless("input")?, self.nameless("errors")?);
        input.write_all(&self.request)?;
        input.rewind()?;
        let mut command = Command::new(self.settings.first("helper").unwrap_or_default());
        command.env_clear().stdin(input.try_clone()?).stdout(Stdio::null()).stderr(errors.try_clone()?);
        let mut name = OsStr::new("");
        for (key, value) in &self.settings.rows {
            match key.as_str() {
                "word" => drop(command.arg(value)),
                "name" => name = value,
                "value" => drop(command.env(name, value)),
                _ => {}
            }
        }
        let (mut child, guard) =
            system::start_helper(command.args([OsStr::new(stage), self.run.as_os_str()]), &self.home)?;
        let began = Instant::now();
        let status = loop {
            match child.try_wait()? {
                Some(status) => break status,
                None if began.elapsed() > limit => {
                    drop(guard);
                    // Otherwise Cargo would inherit a dead child. One that the kernel holds is not waited for.
                    std::thread::sleep(Duration::from_millis(100));
                    return child.try_wait().map(|_| None);
                }
                None => std::thread::sleep(Duration::from_millis(1)),
            }
        };
        let answer = Table::parse(&content_of(&mut input)?);
        if status.success() && answer.first("end").is_some() {
            return Ok(Some(answer));
        }
        let complaint = format!("{status}\n{}", String::from_utf8_lossy(&content_of(&mut errors)?));
        Err(io::Error::new(io::ErrorKind::Other, complaint))
    }

    /// A file, since a pipe could hold us up. It has no name, since the step's variables pass through it.
    fn nameless(&self, kind: &str) -> io::Result<File> {
        // Windows may keep the name until the file is closed.
        let name = self.run.with_extension(unique_name(kind));
        let file = system::private(File::options().read(true).write(true).create_new(true)).open(&name)?;
        fs::remove_file(name)?;
        Ok(file)
    }
}

fn content_of(file: &mut File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}

//! A prover in a process of its own, which starts with its first job. Ending it is how a proof is cancelled, and a
//! crash in it leaves the server running.

use super::prover::{Event, Job};
use crossbeam_channel::{Receiver, Sender, never, unbounded};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

pub struct Background {
    /// Each with the number of its job.
    pub events: Receiver<(u64, Event)>,
    process: Option<(Child, Sender<String>)>,
    number: u64,
    /// The latest job as it was sent, until it is done.
    pending: Option<String>,
    /// Since when it has been busy with an earlier job.
    behind_since: Option<Instant>,
}

impl Default for Background {
    fn default() -> Self {
        Background { events: never(), process: None, number: 0, pending: None, behind_since: None }
    }
}

impl Drop for Background {
    fn drop(&mut self) {
        self.stop();
    }
}

impl Background {
    /// In place of the job before.
    pub fn start(&mut self, job: Job) {
        self.number += 1;
        let line = serde_json::json!([self.number, job]).to_string() + "\n";
        if self.pending.replace(line).is_some() {
            self.behind_since.get_or_insert_with(Instant::now);
        }
        self.hand_over();
    }

    pub fn has_lagged(&self, patience: Duration) -> bool {
        self.behind_since.is_some_and(|since| since.elapsed() > patience)
    }

    /// Gives the latest job to a new process.
    pub fn restart(&mut self) {
        self.stop();
        self.hand_over();
    }

    fn stop(&mut self) {
        if let Some((mut child, _)) = self.process.take() {
            let _ = child.kill();
            let _ = child.wait();
        }
        (self.events, self.behind_since) = (never(), None);
    }

    fn hand_over(&mut self) {
        if self.process.is_none() {
            let (sender, events) = unbounded();
            (self.events, self.process) = (events, spawn(sender));
        }
        if let Some(((_, jobs), line)) = self.process.as_ref().zip(self.pending.clone()) {
            let _ = jobs.send(line);
        }
    }

    /// The event, if it is about the latest job. `None` for `event` says that the process has ended.
    pub fn current(&mut self, event: Option<(u64, Event)>) -> Option<Event> {
        let Some((number, event)) = event else {
            self.stop();
            let failure = "the prover stopped on a fault of its own. Please report it, with this input";
            return self.pending.take().map(|_| Event::Done(Some(failure.into())));
        };
        if number != self.number {
            return None;
        }
        self.behind_since = None;
        self.pending.take_if(|_| matches!(event, Event::Done(_)));
        Some(event)
    }
}

/// It has this process's flags. Threads do the reading and the writing, so that neither holds up the server.
fn spawn(events: Sender<(u64, Event)>) -> Option<(Child, Sender<String>)> {
    let mut command = Command::new(std::env::current_exe().ok()?);
    command.args(std::env::args_os().skip(1)).arg("--prover").stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().ok()?;
    let (mut input, output) = (child.stdin.take()?, child.stdout.take()?);
    let (jobs, lines) = unbounded::<String>();
    std::thread::spawn(move || lines.iter().try_for_each(|line| input.write_all(line.as_bytes())));
    std::thread::spawn(move || {
        let lines = BufReader::new(output).lines().map_while(Result::ok);
        lines.map_while(|line| serde_json::from_str(&line).ok()).all(|event| events.send(event).is_ok())
    });
    Some((child, jobs))
}

//! The command line: a thin adapter over [`lacuna::workspace`].

mod arguments;
mod compare;
mod export;
mod grade;
mod infer;
mod lsp;
mod proofs;
mod rewrite;
mod sources;
mod strength;
mod submissions;
mod sweep;
mod table;
mod terminal;
mod verify;

use arguments::{Arguments, Task};
use clap::Parser;
use lacuna::workspace::{Error, Form, Message};
use std::process::ExitCode;
use std::sync::LazyLock;
use std::time::Instant;
use terminal::Terminal;

/// Address space only: pages are not used until deep recursion reaches them.
const STACK_BYTES: usize = 512 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Success = 0,
    NotProved = 1,
    BadInput = 2,
}

impl Status {
    fn of(success: bool) -> Status {
        if success { Status::Success } else { Status::NotProved }
    }
}

/// Why a command could not do its work.
enum Failure {
    /// A sentence, and the file that it is about.
    Plain(String, Option<String>),
    /// The program has errors. The terminal knows its text.
    Program(Vec<Message>),
}

impl Failure {
    fn new(message: impl Into<String>) -> Failure {
        Failure::Plain(message.into(), None)
    }

    fn io(verb: &str, path: &std::path::Path, error: impl std::fmt::Display) -> Failure {
        Failure::Plain(format!("cannot {verb} {}: {error}", path.display()), Some(path.display().to_string()))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::new(error.0)
    }
}

fn clock() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64() * 1000.0
}

pub fn main() -> ExitCode {
    // Read without clap, since a caller who asks for JSON gets it for bad arguments too.
    let json = std::env::args_os().take_while(|word| word != "--").any(|word| word == "--json");
    let refuse = |failure: Failure, terminal: &mut Terminal| {
        if json {
            verify::print_failure(&failure, terminal);
        } else {
            terminal.failure(&failure);
        }
        Status::BadInput
    };
    let task = match Arguments::try_parse() {
        Ok(arguments) => arguments.task,
        Err(error) if json && error.use_stderr() => {
            let text = error.to_string();
            let cause = text.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
            let cause = cause.split_whitespace().collect::<Vec<_>>().join(" ");
            return ExitCode::from(refuse(Failure::new(cause), &mut Terminal::new()) as u8);
        }
        Err(error) => error.exit(),
    };
    let status = std::thread::scope(|scope| {
        let worker = std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || {
            let mut terminal = Terminal::new();
            run(task, &mut terminal).unwrap_or_else(|failure| refuse(failure, &mut terminal))
        });
        let cause = match worker.map(|worker| worker.join()) {
            Ok(Ok(status)) => return status,
            Ok(Err(_)) => "Lacuna stopped on a fault of its own. Please report it, with this input".into(),
            Err(error) => format!("cannot start the prover's thread: {error}"),
        };
        refuse(Failure::new(cause), &mut Terminal::new())
    });
    ExitCode::from(status as u8)
}

fn run(task: Task, terminal: &mut Terminal) -> Result<Status, Failure> {
    match task {
        Task::Verify(arguments) => verify::run(&arguments, terminal),
        Task::Infer(arguments) => infer::run(&arguments, terminal),
        Task::Sweep(arguments) => sweep::run(&arguments, terminal),
        Task::Strength(arguments) => strength::run(&arguments, terminal),
        Task::Export(arguments) => export::run(&arguments, terminal),
        Task::Abstract { rewrite, keep_assignable, loops } => {
            let form = if keep_assignable { Form::PartlyAbstract } else { Form::Abstract };
            rewrite::run(&rewrite, form, loops, terminal)
        }
        Task::Concrete(arguments) => rewrite::run(&arguments, Form::Concrete, true, terminal),
        Task::Compare(arguments) => compare::run(&arguments, terminal),
        Task::Grade(arguments) => grade::run(&arguments, terminal),
        Task::Lsp { prover, is_prover: true, .. } => lsp::run_prover(&prover),
        Task::Lsp { prover, .. } => lsp::run(prover.dialect()),
        Task::GradeOne => grade::run_one(terminal),
    }
}

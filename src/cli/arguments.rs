//! The commands and their flags. Doc comments here are the text of `--help`.

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use lacuna::workspace::{Dialect, IntMode, Settings};
use std::path::PathBuf;

/// Proves Java methods against JML contracts, and reuses partial proofs when a specification changes
#[derive(Parser)]
#[command(name = "lacuna", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub task: Task,
}

#[derive(Subcommand)]
pub enum Task {
    /// Prove a program's obligations, and check the code that has no contract
    #[command(
        after_help = "Exit status: 0 if all obligations are proved, 1 if one is not, 2 if the input cannot be read."
    )]
    Verify(Verify),
    /// Find the defs, loop specifications, measures and frames that the proofs lack
    #[command(after_help = "Exit status: 0 if all that is missing was found, 1 if not, 2 if the input cannot be read.")]
    Infer(Infer),
    /// Prove a program under every combination of alternatives for its defs
    #[command(
        after_help = "Exit status: 0 if some combination is proved, 1 if none is, 2 if the input cannot be read."
    )]
    Sweep(Sweep),
    /// Put small faults into each body, and see which of them its contract catches
    #[command(after_help = "Exit status: 0 if every fault is caught, 1 if not, 2 if the input cannot be read.")]
    Strength(Strength),
    /// Write first-order goals as SMT-LIB, or a proof as LaTeX
    Export(Export),
    /// Rewrite contracts and invariants into placeholders and defs
    Abstract {
        #[command(flatten)]
        rewrite: Rewrite,
        /// Have concrete `assignable` clauses
        #[arg(long)]
        keep_assignable: bool,
        /// Rewrite the specifications of loops too
        #[arg(long)]
        loops: bool,
    },
    /// Put each def in its placeholder's place
    Concrete(Rewrite),
    /// Measure what reuse saves on a family of versions
    Compare(Compare),
    /// Recheck submissions against an exercise or a sheet
    Grade(Grade),
    /// Serve an editor over the Language Server Protocol, on standard input and output
    Lsp {
        #[command(flatten)]
        prover: Prover,
        /// Some editors pass this. There is no other channel
        #[arg(long, hide = true)]
        stdio: bool,
        /// Be the process that proves for the server
        #[arg(long = "prover", hide = true)]
        is_prover: bool,
    },
    /// Grades one answer from standard input, so that `grade` outlives whatever it does
    #[command(hide = true)]
    GradeOne,
}

#[derive(Clone, Copy, ValueEnum)]
enum Ints {
    /// Unbounded
    Math,
    /// Overflow is a failure
    Checked,
    /// Wrapping, as on the JVM
    Java,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Jml {
    /// As KeY reads it
    Key,
    /// As OpenJML reads it
    Openjml,
}

impl From<Jml> for Dialect {
    fn from(jml: Jml) -> Dialect {
        match jml {
            Jml::Key => Dialect::Key,
            Jml::Openjml => Dialect::OpenJml,
        }
    }
}

#[derive(Args)]
pub struct Prover {
    /// Only this `Class.method`, `Class` or obligation id; may be repeated
    #[arg(long, value_name = "Class.method")]
    pub only: Vec<String>,
    /// The dialect of JML
    #[arg(long, value_enum, default_value = "key", value_name = "DIALECT")]
    jml: Jml,
    /// What integer arithmetic means in Java code [default: math, or checked with `--jml openjml`]
    #[arg(long, value_enum, value_name = "MODE")]
    ints: Option<Ints>,
    /// Multiply the prover's budgets, from 1 to 100
    #[arg(long, default_value_t = 1, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=100))]
    effort: u32,
}

impl Prover {
    pub fn dialect(&self) -> Dialect {
        self.jml.into()
    }

    /// The integer mode that these flags would give in a dialect.
    pub fn ints_in(&self, dialect: Dialect) -> IntMode {
        match self.ints {
            Some(Ints::Math) => IntMode::Math,
            Some(Ints::Checked) => IntMode::Checked,
            Some(Ints::Java) => IntMode::Java,
            None => dialect.ints(),
        }
    }

    pub fn settings(&self) -> Settings {
        Settings { ints: self.ints_in(self.dialect()), effort: self.effort }
    }
}

#[derive(Args)]
pub struct Verify {
    /// Files, and folders to search for .java files. Together they form one program
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub prover: Prover,
    /// Also fail on a check that is not proved, and on an `assume`
    #[arg(long)]
    pub strict: bool,
    /// Reuse the partial proofs in DIR that fit, and save new ones there
    #[arg(long, value_name = "DIR")]
    pub proofs: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Strength {
    /// Files, and folders to search for .java files. Together they form one program
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub prover: Prover,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Infer {
    /// Files, and folders to search for .java files. Together they form one program
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub prover: Prover,
    /// Also get the checks proved, if need be with a precondition
    #[arg(long)]
    pub strict: bool,
    /// Add the solutions to the files
    #[arg(long)]
    pub write: bool,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Sweep {
    /// Files, and folders to search for .java files. Together they form one program
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// One alternative for a def; may be repeated, up to 10,000 combinations. Other placeholders keep their defs
    #[arg(long = "def", value_name = "Class.placeholder=TEXT")]
    pub defs: Vec<String>,
    #[command(flatten)]
    pub prover: Prover,
    /// The checks must be proved too
    #[arg(long)]
    pub strict: bool,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
#[command(group(ArgGroup::new("format").required(true)))]
pub struct Export {
    /// Files, and folders to search for .java files. Together they form one program
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The goals that the solver closed or that are open; `unsat` means that a goal holds
    #[arg(long, group = "format")]
    pub smt2: bool,
    /// The proof tree, as a document that uses bussproofs
    #[arg(long, group = "format")]
    pub latex: bool,
    #[command(flatten)]
    pub prover: Prover,
    /// Only the subtree at this node of the one obligation chosen
    #[arg(long, value_name = "N")]
    pub node: Option<u32>,
    /// Write a file for each goal or proof into DIR
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
}

#[derive(Args)]
pub struct Rewrite {
    /// Files, and folders to search for .java files. Together they form one program
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Only this `Class.method` or `Class`; may be repeated
    #[arg(long, value_name = "Class.method")]
    pub only: Vec<String>,
    /// The dialect of JML
    #[arg(long, value_enum, default_value = "key", value_name = "DIALECT")]
    pub jml: Jml,
    /// Replace the files, instead of printing the result
    #[arg(long)]
    pub write: bool,
}

#[derive(Args)]
pub struct Format {
    /// Print one JSON object
    #[arg(long, conflicts_with = "csv")]
    pub json: bool,
    /// Print CSV
    #[arg(long)]
    pub csv: bool,
}

#[derive(Args)]
pub struct Compare {
    /// A folder or a file for each version, in order
    #[arg(required = true, value_name = "DIR")]
    pub versions: Vec<PathBuf>,
    /// A file or folder that belongs to every version; may be repeated
    #[arg(long, value_name = "PATH")]
    pub shared: Vec<PathBuf>,
    #[command(flatten)]
    pub prover: Prover,
    /// Repeat the experiment, and report the median times
    #[arg(long, default_value_t = 3, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1000))]
    pub runs: u32,
    #[command(flatten)]
    pub format: Format,
}

#[derive(Args)]
pub struct Grade {
    /// Your own copy of the exercise or sheet: its file, its link, or a file that holds its link
    pub exercise: PathBuf,
    /// Links, handed-in files, lists of links, and folders or zips of these
    #[arg(required = true, value_name = "SUBMISSION")]
    pub submissions: Vec<PathBuf>,
    /// Also ask for every check and for no `assume`, whatever the exercise says
    #[arg(long)]
    pub strict: bool,
    /// The dialect of JML, whatever the exercise says. The integer mode stays the exercise's
    #[arg(long, value_enum, value_name = "DIALECT")]
    pub jml: Option<Jml>,
    /// Give up on a submission after this long
    #[arg(long, default_value_t = 60, value_name = "SECONDS", value_parser = clap::value_parser!(u32).range(1..))]
    pub timeout: u32,
    /// Also write grades.csv and grades.json into DIR
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub format: Format,
}

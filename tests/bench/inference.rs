//! How many of the programs under tests/inference get a solution, and how soon.

#[path = "../inference/corpus.rs"]
mod corpus;

use crate::{spread, timed};

pub fn solutions() {
    println!("| Set | Programs | Solved | Median, ms | Worst, ms | Missed |\n|---|--:|--:|--:|--:|---|");
    for set in ["tuned/numeric", "tuned/methods", "tuned/contracts", "held-back/numeric", "held-back/methods"] {
        let (mut times, mut missed) = (Vec::new(), Vec::new());
        for problem in corpus::problems(set) {
            let (time, suggestions) = timed(|| problem.suggestions());
            times.push(time);
            missed.extend(suggestions.iter().any(|suggestion| !suggestion.proved).then_some(problem.name));
        }
        let (count, (median, worst)) = (times.len(), spread(times));
        println!("| {set} | {count} | {} | {median:.0} | {worst:.0} | {} |", count - missed.len(), missed.join(", "));
    }
}

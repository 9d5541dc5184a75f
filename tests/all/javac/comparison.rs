//! Holds each of javac's facts against Lacuna's reading.

use super::oracle::Fact;
use super::reading::{Place, Reading};
use itertools::Itertools;

#[derive(Debug, PartialEq)]
pub enum Outcome {
    Agrees,
    Refused(String),
    /// With Lacuna's answer.
    Disagrees(String),
    /// Lacuna has no node for it, and needs none.
    Absent,
}

/// Members of the JDK that become a node of their own, or a call of another name.
const BUILT_IN: [&str; 14] = [
    "Map.keySet(",
    "Map.entrySet(",
    "Enum.ordinal(",
    "Enum.name(",
    ".values()",
    "Array.clone(",
    "Object.getClass(",
    "String.format(",
    "PrintStream.printf(",
    "PrintStream.format(",
    "System.in",
    "System.out",
    "System.err",
    "System.arraycopy(",
];

/// Where the library has one method for several of the JDK's, which do the same with its arguments.
const MERGED: &[(&str, &str)] = &[
    ("PrintStream.print(int)", "PrintStream.print(long)"),
    ("PrintStream.println(int)", "PrintStream.println(long)"),
    ("PrintStream.print(char)", "PrintStream.print(long)"),
    ("PrintStream.println(char)", "PrintStream.println(long)"),
    ("Character.isDigit(char)", "Character.isDigit(int)"),
    ("Character.isLetter(char)", "Character.isLetter(int)"),
    ("Character.isLetterOrDigit(char)", "Character.isLetterOrDigit(int)"),
    ("Character.isLowerCase(char)", "Character.isLowerCase(int)"),
    ("Character.isUpperCase(char)", "Character.isUpperCase(int)"),
    ("Character.isWhitespace(char)", "Character.isWhitespace(int)"),
    ("StringBuilder.append(int)", "StringBuilder.append(long)"),
    ("StringBuilder.append(float)", "StringBuilder.append(double)"),
    ("StringBuilder.append(CharSequence)", "StringBuilder.append(Object)"),
    ("StringBuilder.insert(int,int)", "StringBuilder.insert(int,long)"),
    ("StringBuilder.insert(int,float)", "StringBuilder.insert(int,double)"),
    ("StringBuilder.insert(int,CharSequence)", "StringBuilder.insert(int,Object)"),
    ("Math.multiplyExact(long,int)", "Math.multiplyExact(long,long)"),
    ("String.replace(CharSequence,CharSequence)", "String.replace(String,String)"),
    ("String.contains(CharSequence)", "String.contains(String)"),
    ("Math.floorDiv(long,int)", "Math.floorDiv(long,long)"),
    ("StringBuilder.insert(int,float)", "StringBuilder.insert(int,double)"),
    ("String.valueOf(int)", "String.valueOf(long)"),
    ("AssertionError.AssertionError(Object)", "AssertionError.AssertionError(String)"),
    ("Enum.equals(Object)", "Object.equals(Object)"),
    ("Enum.hashCode()", "Object.hashCode()"),
];

fn is_merged(of_jdk: &str, of_library: &str) -> bool {
    let [of_jdk, of_library] = [of_jdk, of_library].map(|name| name.replace("StringBuffer.", "StringBuilder."));
    MERGED.contains(&(&of_jdk, &of_library))
        // The JDK has a `List.of` for each number of elements up to ten.
        || (of_jdk.starts_with("List.of(") && of_library == "List.of(Object[])")
        // Of the arrays of objects, the library takes those of strings.
        || (of_jdk.starts_with("Arrays.") && of_jdk == of_library.replace("String[]", "Object[]").replace(",String", ",Object"))
}

/// The spans of a fact about an expression, or the start of the first declaration that it names.
pub fn places(subject: &str) -> Vec<Place> {
    let numbers = |text: &str| text.split([':', '-']).map(|number| number.parse().unwrap()).collect_vec();
    match subject.split_once('@') {
        Some((_, rest)) => {
            let at = numbers(rest.split(' ').next().unwrap());
            vec![(at[0], at[1], at[1])]
        }
        None => subject.split(',').map(|span| numbers(span).into_iter().collect_tuple().unwrap()).collect(),
    }
}

pub fn judge(fact: &Fact, reading: &Reading) -> Outcome {
    match &*fact.kind {
        "unanswered" => Outcome::Absent,
        "modifiers" | "supertypes" | "signature" | "constant" | "overrides" | "dispatch" => declaration(fact, reading),
        _ => expression(fact, reading),
    }
}

fn declaration(fact: &Fact, reading: &Reading) -> Outcome {
    let refused = |name: &str| reading.refused_declarations.get(name).cloned();
    let kinds = ["modifiers", "supertypes", "signature", "constant", "overrides", "dispatch"];
    let kind = kinds.into_iter().find(|kind| *kind == fact.kind).unwrap();
    let Some(claim) = reading.claims.get(&(kind, fact.subject.clone())) else {
        return refused(&fact.owner).map_or(Outcome::Disagrees("nothing".into()), Outcome::Refused);
    };
    if fact.answers.contains(&claim.answer) {
        return Outcome::Agrees;
    }
    // A refused class may lack an override. One too many is a fault, as callers would use the inherited contract.
    let excuse = || match kind {
        "overrides" if claim.answer.split_whitespace().all(|one| fact.answers[0].split(' ').contains(&one)) => {
            let missing = fact.answers[0].split(' ').filter(|one| !claim.answer.split(' ').contains(one));
            let refused_override = |one: &str| refused(one).or_else(|| refused(&format!("{} {one}", fact.subject)));
            refused(&fact.owner).or_else(|| missing.map(refused_override).collect::<Option<Vec<_>>>()?.pop())
        }
        "overrides" | "dispatch" | "constant" => None,
        _ => refused(&fact.owner),
    };
    claim.refusal.clone().or_else(excuse).map_or_else(|| Outcome::Disagrees(claim.answer.clone()), Outcome::Refused)
}

fn expression(fact: &Fact, reading: &Reading) -> Outcome {
    let places = places(&fact.subject);
    let nodes = places.iter().rev().filter_map(|place| reading.nodes.get(place)).flatten().collect_vec();
    let is_right = |answer: &String| fact.answers.contains(answer);
    let any_of = |all: Vec<&String>| all.iter().find(|one| is_right(one)).or(all.first()).map(|one| one.to_string());
    let answer = match &*fact.kind {
        // Conversions are wrapped round an expression, so the innermost node is its own.
        "call" => nodes.iter().rev().find_map(|node| node.target.clone()),
        "name" | "operand" => {
            any_of(nodes.iter().filter_map(|node| node.variable.as_ref().or(node.value.as_ref())).collect())
        }
        "type" => any_of(nodes.iter().rev().map(|node| &node.ty).collect()),
        "concatenation" => nodes.first().map(|node| node.value.clone().unwrap_or("not constant".into())),
        "checkcast" => any_of(nodes.iter().flat_map(|node| &node.ensures).collect()),
        "enclosing" => nodes.iter().map(|node| node.distance).max().map(|distance| distance.to_string()),
        "boxing" => {
            let inside_out = places.iter().unique().filter_map(|place| reading.nodes.get(place));
            let steps =
                inside_out.flat_map(|own| own.iter().rev()).filter_map(|node| node.conversion.as_ref()).join(", ");
            if steps.is_empty() && fact.answers[0] == "none" {
                return Outcome::Absent;
            }
            (!nodes.is_empty()).then_some(if steps.is_empty() { "none".into() } else { steps })
        }
        kind => panic!("the oracle has a new kind of fact, {kind}"),
    };
    let refusal = reading.refusal_around(places[0]);
    let is_built_in = BUILT_IN.iter().any(|name| fact.answers[0].contains(name))
        || matches!(&*fact.answers[0], "Class" | "PrintStream" | "InputStream")
        || (fact.kind == "checkcast" && fact.answers[0] == "Entry");
    let of_stand_in = nodes.iter().find_map(|node| node.runs_refused.clone()).filter(|_| fact.kind == "call");
    match (answer, refusal) {
        (Some(answer), None) if is_right(&answer) || is_merged(&fact.answers[0], &answer) => Outcome::Agrees,
        (_, Some(what)) => Outcome::Refused(what),
        _ if is_built_in => Outcome::Absent,
        _ if fact.kind == "name" && nodes.iter().any(|node| node.is_per_constant) => Outcome::Absent,
        (Some(answer), _) => of_stand_in.map_or(Outcome::Disagrees(answer), Outcome::Refused),
        (None, _) => match reading.refused_owners.get(&fact.owner).or(reading.refused_declarations.get(&fact.owner)) {
            Some(what) if nodes.is_empty() => Outcome::Refused(what.clone()),
            _ if matches!(&*fact.kind, "type" | "operand") => Outcome::Absent,
            // A static constant's value is in its field alone.
            _ if nodes.is_empty() && fact.answers.iter().any(|answer| answer.starts_with('=')) => Outcome::Absent,
            _ => Outcome::Disagrees("nothing".into()),
        },
    }
}

impl Reading {
    pub fn refusal_around(&self, (file, start, end): Place) -> Option<String> {
        let mut refused = self.refused_code.iter();
        refused.find(|(at, _)| at.0 == file && at.1 <= start && end <= at.2).map(|(_, what)| what.clone())
    }

    /// Each cast that was not written and can fail. One that the JVM lacks could prove an exception that never comes.
    pub fn judge_added_casts(&self, files: &[String], facts: &[Fact]) -> Vec<(Fact, Outcome)> {
        let casts = facts.iter().filter(|fact| fact.kind == "checkcast");
        let of_jvm = casts.flat_map(|fact| places(&fact.subject).into_iter().map(|at| (at, fact.answers[0].clone())));
        let of_jvm = of_jvm.into_group_map();
        let added = self.nodes.iter().flat_map(|(at, nodes)| nodes.iter().map(move |node| (*at, node)));
        let java = files.iter().map(|text| crate::erasing::erased(text)).collect_vec();
        let judged =
            added.filter(|(at, node)| node.is_added_cast && java[at.0].as_bytes()[at.1] != b' ').map(|(at, node)| {
                let answers = of_jvm.get(&at).cloned().unwrap_or(vec!["no cast".into()]);
                let outcome = match self.refusal_around(at) {
                    Some(what) => Outcome::Refused(what),
                    None if answers.contains(&node.ty) => Outcome::Agrees,
                    None => Outcome::Disagrees(node.ty.clone()),
                };
                let subject = format!("{}:{}-{}", at.0, at.1, at.2);
                (Fact { kind: "added cast".into(), subject, owner: String::new(), answers }, outcome)
            });
        judged.collect()
    }
}

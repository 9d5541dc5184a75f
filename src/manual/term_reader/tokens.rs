//! The words and signs of a typed term: their places, their mistakes, and the limits on their number.

use super::mistake::Mistake;
use num_bigint::BigInt;
use pest::Parser;
use pest::iterators::Pairs;

const MOST_TOKENS: usize = 600;
const LONGEST_TEXT: usize = 4_000;

#[derive(pest_derive::Parser)]
#[grammar = "manual/term_reader/term.pest"]
struct Grammar;

pub type Node<'a> = pest::iterators::Pair<'a, Rule>;

/// The grammar has a rule for every mistake, so it refuses no text.
pub fn nodes(rule: Rule, text: &str) -> Result<Pairs<'_, Rule>, Mistake> {
    Grammar::parse(rule, text).map_err(|_| Mistake::new(1, "the term cannot be read"))
}

/// An operator in its Java spelling, where it has one.
pub fn sign(node: &Node) -> Option<&'static str> {
    Some(match node.as_rule() {
        Rule::equivalent => "<==>",
        Rule::implies => "==>",
        Rule::or => "||",
        Rule::and => "&&",
        Rule::bit_and => "&",
        Rule::equal => "==",
        Rule::unequal => "!=",
        Rule::less => "<",
        Rule::at_most => "<=",
        Rule::greater => ">",
        Rule::at_least => ">=",
        Rule::element_of => "∈",
        Rule::plus => "+",
        Rule::minus => "-",
        Rule::union => "∪",
        Rule::without => "∖",
        Rule::times => "*",
        Rule::divided => "/",
        Rule::remainder => "%",
        Rule::intersection => "∩",
        Rule::not => "!",
        _ => return None,
    })
}

/// The value of a number or a character.
pub fn number(node: &Node) -> Option<BigInt> {
    let digits = node.as_str().trim_end_matches(['L', 'l']);
    match (node.as_rule(), digits.strip_prefix("0x")) {
        (Rule::character, _) => node.as_str().chars().nth(1).map(|character| u32::from(character).into()),
        (Rule::number, Some(hexadecimal)) => BigInt::parse_bytes(hexadecimal.as_bytes(), 16),
        // Java would read a leading zero as octal.
        (Rule::number, None) if digits == "0" || !digits.starts_with('0') => BigInt::parse_bytes(digits.as_bytes(), 10),
        _ => None,
    }
}

/// One spelling for all the ways to write a token.
pub fn spelling(node: &Node) -> String {
    match node.as_str() {
        "∀" => "\\forall".into(),
        "∃" => "\\exists".into(),
        text => number(node).map_or_else(|| sign(node).unwrap_or(text).into(), |number| number.to_string()),
    }
}

fn fault(token: &Node) -> Option<String> {
    Some(match (token.as_rule(), token.as_str().chars().next()?) {
        (Rule::number, _) if number(token).is_none() => format!("`{}` is not a number", token.as_str()),
        (Rule::unreadable, '…') => "`…` stands for a part that was too long to show, and must be written out".into(),
        (Rule::unreadable, '"') => "the string is not closed".into(),
        (Rule::unreadable, '\'') => "a character is written like `'a'`".into(),
        (Rule::unreadable, '\\') => "the bracket is not closed".into(),
        (Rule::unreadable, other) => format!("`{}` has no meaning in a term", other.escape_debug()),
        _ => return None,
    })
}

/// A text that consists of tokens, and not too many.
pub struct Tokens<'a> {
    text: &'a str,
    list: Vec<Node<'a>>,
}

impl<'a> Tokens<'a> {
    pub fn read(text: &'a str) -> Result<Tokens<'a>, Mistake> {
        let too_long = "the term is too long";
        if text.len() > LONGEST_TEXT {
            return Err(Mistake::new(1, too_long));
        }
        let list = nodes(Rule::tokens, text)?.filter(|token| token.as_rule() != Rule::EOI).collect();
        let tokens = Tokens { text, list };
        for (count, token) in tokens.list.iter().enumerate() {
            if let Some(message) = (count == MOST_TOKENS).then(|| too_long.into()).or_else(|| fault(token)) {
                return Err(Mistake::new(tokens.column(token), message));
            }
        }
        Ok(tokens)
    }

    /// The text before the first bracket that stands within so many others.
    pub fn up_to_depth(&self, deepest: usize) -> &'a str {
        let mut depth: usize = 0;
        let too_deep = self.list.iter().find(|token| {
            depth += usize::from(token.as_rule() == Rule::opening);
            depth = depth.saturating_sub(usize::from(token.as_rule() == Rule::closing));
            depth > deepest
        });
        too_deep.map_or(self.text, |token| &self.text[..token.as_span().start()])
    }

    /// A node's first token, or with `skipped` a later one.
    pub fn token(&self, node: &Node, skipped: usize) -> Option<&Node<'a>> {
        self.list.get(self.list.partition_point(|token| token.as_span().start() < node.as_span().start()) + skipped)
    }

    pub fn column(&self, node: &Node) -> usize {
        self.column_after(node, 0)
    }

    /// The column after so many of a node's tokens.
    pub fn column_after(&self, node: &Node, skipped: usize) -> usize {
        let offset = self.token(node, skipped).map_or(self.text.len(), |token| token.as_span().start());
        self.text[..offset].chars().count() + 1
    }
}

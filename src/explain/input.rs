//! An input that someone has typed, as the answers to a run's choices.

use super::interpreter::{ENTRY, Id, Key, NULL, Plan, Sketch, Value, World};
use super::running::Binding;
use crate::logic::{Domain, Name, Sort};
use crate::solver::Slot;
use crate::translation::Origin;
use num_bigint::BigInt;
use rustc_hash::FxHashMap;

pub const MOST_BINDINGS: usize = 500;
const LONGEST_VALUE: usize = 2_000;
const DEEPEST_ARRAY: usize = 8;

type Read<T> = Result<T, String>;

struct Reader<'a> {
    world: &'a World<'a>,
    plan: Plan,
    /// Each object by the name that it was made under.
    objects: FxHashMap<String, Id>,
}

/// A binding of a part of an object that the input does not make is left out, so that `null` can replace an object.
pub fn plan<'a>(world: &'a World<'a>, input: &[Binding]) -> Read<Plan> {
    if input.len() > MOST_BINDINGS {
        return Err(format!("an input has at most {MOST_BINDINGS} values"));
    }
    let mut reader =
        Reader { world, plan: Plan { is_complete: true, ..Plan::default() }, objects: FxHashMap::default() };
    for Binding { name, value } in input {
        reader.bind(name, value).map_err(|why| format!("`{name}`: {why}"))?;
    }
    Ok(reader.plan)
}

/// The class that a value of the domain has unless it names another.
pub fn usual_tag(world: &World, domain: &Domain) -> Option<Name> {
    let tags = world.tags(domain);
    let declared = tags.iter().find(|tag| matches!(domain, Domain::Instance(types) if *types.name == ***tag));
    declared.or(tags.first()).cloned()
}

/// The text between the commas that stand outside all braces and quotes.
fn items(text: &str) -> Vec<&str> {
    let (mut items, mut start, mut depth, mut quote, mut is_escaped) = (Vec::new(), 0, 0, None, false);
    for (at, character) in text.char_indices() {
        match (quote, character) {
            _ if is_escaped => is_escaped = false,
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) if open == character => quote = None,
            (None, '"' | '\'') => quote = Some(character),
            (None, '{') => depth += 1,
            (None, '}') => depth -= 1,
            (None, ',') if depth == 0 => {
                items.push(&text[start..at]);
                start = at + 1;
            }
            _ => {}
        }
    }
    items.extend(Some(&text[start..]).filter(|last| !last.trim().is_empty()));
    items
}

/// The UTF-16 units of a literal between these quotes.
fn units(text: &str, quote: char) -> Option<Vec<u16>> {
    let (mut rest, mut units) = (text.strip_prefix(quote)?.strip_suffix(quote)?.chars(), Vec::new());
    while let Some(character) = rest.next() {
        match character {
            '\\' => units.push(match rest.next()? {
                'u' => u16::from_str_radix(&rest.by_ref().take(4).collect::<String>(), 16).ok()?,
                'n' => 10,
                'r' => 13,
                't' => 9,
                own @ ('\\' | '\'' | '"') => own as u16,
                _ => return None,
            }),
            _ if character == quote => return None,
            _ => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
        }
    }
    Some(units)
}

fn integer(text: &str, domain: &Domain) -> Read<Value> {
    if let Domain::Float(format) = domain {
        let decimal = match text.trim_start_matches("Double.").trim_start_matches("Float.") {
            "POSITIVE_INFINITY" => "inf",
            "NEGATIVE_INFINITY" => "-inf",
            other => other.trim_end_matches(['f', 'F', 'd', 'D']),
        };
        return Ok(Value::Int(format.parse(decimal).ok_or("write a number such as 1.5 here")?.into()));
    }
    let number: BigInt = match (text, units(text, '\'').as_deref()) {
        (_, Some([unit])) => (*unit).into(),
        ("Integer.MAX_VALUE", _) => i32::MAX.into(),
        ("Integer.MIN_VALUE", _) => i32::MIN.into(),
        ("Long.MAX_VALUE", _) => i64::MAX.into(),
        ("Long.MIN_VALUE", _) => i64::MIN.into(),
        _ => text.trim_end_matches(['L', 'l']).parse().map_err(|_| "write a whole number or a character here")?,
    };
    match domain {
        Domain::Range(range) if range.wrap(&number) != number => {
            Err(format!("{number} is not between {} and {}", range.least(), range.greatest()))
        }
        Domain::Range(_) | Domain::All => Ok(Value::Int(number)),
        _ => Err("a value of this type cannot be typed in".into()),
    }
}

impl Reader<'_> {
    fn bind(&mut self, name: &str, text: &str) -> Read<()> {
        if text.chars().count() > LONGEST_VALUE {
            return Err(format!("a value has at most {LONGEST_VALUE} characters"));
        }
        let Some((key, sort, domain)) = self.target(name)? else { return Ok(()) };
        let value = self.value(name, text.trim(), sort, &domain)?;
        self.plan.answers.insert(key, value);
        Ok(())
    }

    fn target(&self, name: &str) -> Read<Option<(Key, Sort, Domain)>> {
        let world = self.world;
        if let Some(input) = world.inputs.iter().find(|input| *input.name == *name) {
            return Ok(Some((Key::Variable(ENTRY, input.clone()), input.sort, input.domain.clone())));
        }
        let field = |object: Id, slots: &[Slot], wanted: &str| {
            slots.iter().rev().find_map(|slot| match slot {
                Slot::Field(own)
                    if *own.name == *wanted && (object != NULL || name == format!("{}.{wanted}", own.class)) =>
                {
                    Some((Key::Cell(ENTRY, object, slot.clone()), own.sort, own.domain.clone()))
                }
                _ => None,
            })
        };
        let (owner, part) = name.rsplit_once(['.', '[']).ok_or("the method has no such parameter")?;
        let Some(&object) = self.objects.get(owner) else { return Ok(field(NULL, &world.statics, part)) };
        let ty = self.plan.objects[&object].tag.as_ref().and_then(|tag| world.runtime_type(tag));
        let Some(ty) = ty else { return Ok(None) };
        let index = part.strip_suffix(']').and_then(|index| index.parse::<BigInt>().ok());
        Ok(match (index, &ty.elements) {
            (Some(index), Some((kind, domain))) => {
                Some((Key::Cell(ENTRY, object, Slot::Element(*kind, index)), kind.sort(), domain.clone()))
            }
            _ => field(object, &ty.fields, part),
        })
    }

    fn value(&mut self, name: &str, text: &str, sort: Sort, domain: &Domain) -> Read<Value> {
        match sort {
            Sort::Bool => text.parse().map(Value::Bool).map_err(|_| "write `true` or `false` here".into()),
            Sort::Int => integer(text, domain),
            Sort::Ref if text == "null" && name != "this" => Ok(Value::Ref(NULL)),
            Sort::Ref => {
                let object = self.object(name, text, domain)?;
                let tag = self.plan.objects[&object].tag.clone().unwrap_or_else(|| "Object".into());
                match domain {
                    Domain::Instance(types) if types.tags.as_ref().is_some_and(|tags| !tags.contains(&tag)) => {
                        Err(format!("an object of the class `{tag}` does not fit here"))
                    }
                    _ => Ok(Value::Ref(object)),
                }
            }
            _ => Err("a value of this type cannot be typed in".into()),
        }
    }

    fn add(&mut self, name: &str, tag: Name, literal: Option<Origin>) -> Id {
        let id = self.plan.objects.len() as Id + 1;
        self.plan.objects.insert(id, Sketch { tag: Some(tag), birth: ENTRY, literal });
        self.objects.insert(name.into(), id);
        id
    }

    fn constant(&mut self, name: &str, text: &str) -> Option<Id> {
        let (program, (owner, constant)) = (self.world.program(), text.rsplit_once('.')?);
        let class = *self.world.enums.iter().find(|class| *program[**class].key == *owner)?;
        let ordinal = program[class].enum_constants.iter().position(|own| **own == *constant)?;
        let literal = Some(Origin::EnumConstant(class, ordinal as u32));
        let known = self.plan.objects.iter().find(|(_, sketch)| sketch.literal == literal).map(|(id, _)| *id);
        Some(known.unwrap_or_else(|| self.add(name, owner.into(), literal)))
    }

    fn object(&mut self, name: &str, text: &str, domain: &Domain) -> Read<Id> {
        let world = self.world;
        if let Some(object) = self.objects.get(text).copied().or_else(|| self.constant(name, text)) {
            return Ok(object);
        }
        if let Some(units) = units(text, '"') {
            let string = self.add(name, "String".into(), None);
            self.plan.answers.insert(Key::Chars(string), Value::characters(&units));
            return Ok(string);
        }
        let unread = || {
            String::from(
                "write `null`, an array as `{1, 2}`, a string, `new` and a class, or the name of a value above",
            )
        };
        let (head, listed) = match text.split_once('{') {
            Some((head, rest)) => (head.trim(), Some(items(rest.strip_suffix('}').ok_or("a `}` is missing")?))),
            None => (text, None),
        };
        let (tag, length): (Name, Option<BigInt>) = match head.strip_prefix("new ").map(str::trim) {
            None if head.is_empty() && listed.is_some() => (usual_tag(world, domain).ok_or_else(unread)?, None),
            None => return Err(unread()),
            Some(class) => {
                let digits: String = class.split(['[', ']']).nth(1).unwrap_or_default().into();
                let tag = class.trim_end_matches("()").replacen(&format!("[{digits}]"), "[]", 1);
                (tag.as_str().into(), digits.parse::<u32>().ok().filter(|n| *n <= i32::MAX as u32).map(BigInt::from))
            }
        };
        let is_enum = world.enums.iter().any(|class| world.program()[*class].key == tag);
        let ty = world.runtime_type(&tag).filter(|_| !is_enum).ok_or_else(|| format!("no `{tag}` can be made"))?;
        let length = listed.as_ref().map(|items| BigInt::from(items.len())).or(length);
        if ty.elements.is_some() != length.is_some() {
            return Err(unread());
        }
        if name.matches('[').count() > DEEPEST_ARRAY {
            return Err(format!("arrays nest at most {DEEPEST_ARRAY} deep"));
        }
        let object = self.add(name, tag, None);
        self.plan.answers.extend(length.map(|length| (Key::Length(object), Value::Int(length))));
        for (index, item) in listed.into_iter().flatten().enumerate() {
            self.bind(&format!("{name}[{index}]"), item)?;
        }
        Ok(object)
    }
}

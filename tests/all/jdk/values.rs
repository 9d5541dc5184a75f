//! Java text for values of each type: small ones, and those at an edge.

use fastrand::Rng;

/// One of the alternatives that `|` parts, with a value for each `#` and letter.
pub fn filled(random: &mut Rng, alternatives: &str) -> String {
    let chosen = random.choice(alternatives.split('|').collect::<Vec<_>>()).unwrap();
    let mut pieces = chosen.split('#');
    let mut text = pieces.next().unwrap().to_string();
    for piece in pieces {
        let options = match &piece[..1] {
            "D" => {
                "0.0|-0.0|1.0|-1.0|2.0|0.1|-2.5|.5|3.|10.0|1e308|4.9e-324|0.49999999999999994|1e19|Double.NaN\
                 |Double.NEGATIVE_INFINITY|Double.POSITIVE_INFINITY|Double.MAX_VALUE|-Double.MIN_NORMAL|Math.PI"
            }
            "F" => "0f|-0f|0.1f|-1.5f|2.5f|16777216f|Float.MAX_VALUE|Float.MIN_VALUE|Float.NaN|Float.NEGATIVE_INFINITY",
            "L" => "0L|1L|-1L|-3L|16777217L|4294967296L|9007199254740993L|Long.MAX_VALUE|Long.MIN_VALUE",
            "W" => "0|1|-1|2|-7|128|46341|Integer.MAX_VALUE|Integer.MIN_VALUE",
            "N" => "0|1|2|-1|127|1000",
            "I" => "0|0|1|1|2|-1",
            "C" => "'a'|'b'|' '|'Z'",
            "U" => "#C|#C|'i'|'I'|'7'|'_'|'\\t'|'\\0'|'\\34'|'\\u00df'|'\\u0660'|'\\ud83d'|'\\uffff'",
            "S" => "\"\"|\"a\"|\"ab\"|\"ba\"|\" A\"",
            "T" => {
                "#S|#S|#S|\"aba\"|\"Ii\"|\"-12\"|\"1,2,\"|\",\"|\" \\t\"|\"\\\\s+\"|\"(\"|\"\\u00df\"|\"a\\ud83d\\ude00\""
            }
            _ => "1|1L|1000|'a'|\"a\"|new String(\"a\")|0.0|-0.0",
        };
        text += &(filled(random, options) + &piece[1..]);
    }
    text
}

/// The alternatives for a primitive, a box, a string or an `Object`.
pub fn plain(ty: &str) -> Option<&'static str> {
    Some(match ty {
        "boolean" | "Boolean" => "true|false",
        "byte" | "Byte" => "(byte) 0|(byte) 1|(byte) -1|Byte.MIN_VALUE|Byte.MAX_VALUE",
        "short" | "Short" => "(short) 0|(short) -1|(short) 128|Short.MIN_VALUE|Short.MAX_VALUE",
        "char" | "Character" => "#U",
        "int" | "Integer" => "#N|#W",
        "long" | "Long" => "#L",
        "float" | "Float" => "#F",
        "double" | "Double" => "#D",
        "String" => "#T",
        "Object" => "#K",
        _ => return None,
    })
}

/// Few, so that they meet again.
pub fn element(ty: &str) -> &'static str {
    match ty {
        "Integer" => "1|2|-1|1000",
        "String" => "#S",
        "Double" => "0.0|-0.0|1.5|Double.NaN",
        _ => plain(ty).unwrap(),
    }
}

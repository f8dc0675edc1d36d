//! Bounds that are checked before parsing, because the parser and the visitors recurse and an overflow can't be caught.

/// Far above real code: all of Ext JS 6 in one file is under 10 MiB.
pub const MAX_FILE_SIZE: usize = 16 << 20;

/// Open brackets, plus the operators and `else` branches that chain within them. Real code stays near 100.
pub const MAX_DEPTH: usize = 5000;

/// Brackets cost the formatter far more than operators do.
const BRACKET_COST: usize = 20;

/// The offset at which a limit is passed, and a message. It reads tokens only roughly, which is enough for a bound.
pub fn exceeded(text: &str) -> Option<(u32, String)> {
    if text.len() > MAX_FILE_SIZE {
        return Some((0, format!("the file is larger than {} MiB", MAX_FILE_SIZE >> 20)));
    }
    let bytes = text.as_bytes();
    // For each open bracket: the depth outside it, the depth at its start, and which bracket it is.
    let mut open: Vec<(usize, usize, u8)> = Vec::new();
    let (mut at, mut depth, mut expects_operand, mut statement_ended) = (0, 0, true, false);
    while at < bytes.len() {
        let (start, byte) = (at, bytes[at]);
        let base = open.last().map_or(0, |bracket| bracket.1);
        at += 1;
        match byte {
            b'/' if bytes.get(at) == Some(&b'/') => at = find(bytes, at, b"\n"),
            b'/' if bytes.get(at) == Some(&b'*') => at = find(bytes, at + 1, b"*/"),
            b'\'' | b'"' | b'/' if byte != b'/' || expects_operand => {
                if statement_ended {
                    depth = base;
                }
                at = end_of_quoted(bytes, at, byte);
                (expects_operand, statement_ended) = (false, false);
            }
            b'`' | b'}' if byte == b'`' || open.last().is_some_and(|bracket| bracket.2 == b'`') => {
                if byte == b'}' {
                    depth = open.pop().map_or(0, |bracket| bracket.0);
                }
                (at, expects_operand) = end_of_template_text(bytes, at);
                if expects_operand {
                    open.push((depth, depth + BRACKET_COST, b'`'));
                    depth += BRACKET_COST;
                }
            }
            b'(' | b'[' | b'{' => {
                open.push((depth + 1, depth + BRACKET_COST, byte));
                depth += BRACKET_COST;
                (expects_operand, statement_ended) = (true, false);
            }
            b')' | b']' | b'}' => {
                depth = open.pop().map_or(depth, |bracket| bracket.0);
                (expects_operand, statement_ended) = (byte == b'}', byte == b'}');
            }
            b',' => (depth, expects_operand) = (base, true),
            b';' => (statement_ended, expects_operand) = (true, true),
            b'\n' if !expects_operand => statement_ended = true,
            _ if byte.is_ascii_whitespace() => {}
            _ if is_word(byte) => {
                at += bytes[at..].iter().take_while(|byte| is_word(**byte)).count();
                let word = &bytes[start..at];
                let chains = matches!(word, b"else" | b"in" | b"instanceof");
                if statement_ended && !chains {
                    depth = base;
                }
                expects_operand = chains
                    || matches!(
                        word,
                        b"return" | b"typeof" | b"new" | b"void" | b"delete" | b"case" | b"do" | b"await"
                    );
                depth += usize::from(expects_operand);
                statement_ended = false;
            }
            _ => {
                depth += 1;
                statement_ended &= byte == b';';
                expects_operand = !(matches!(byte, b'+' | b'-') && start > 0 && bytes[start - 1] == byte);
            }
        }
        if depth > MAX_DEPTH {
            let brackets = MAX_DEPTH / BRACKET_COST;
            let message = format!("code nests more than {brackets} brackets or chains more than {MAX_DEPTH} operators");
            return Some((start as u32, message));
        }
    }
    None
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$') || !byte.is_ascii()
}

fn find(bytes: &[u8], from: usize, needle: &[u8]) -> usize {
    let rest = bytes.get(from..).unwrap_or_default();
    let end = rest.windows(needle.len()).position(|window| window == needle);
    // A line comment leaves its line break to be read.
    end.map_or(bytes.len(), |offset| from + offset + if needle == b"\n" { 0 } else { needle.len() })
}

/// The end of a string or a regular expression. Neither runs past an unescaped line break.
fn end_of_quoted(bytes: &[u8], mut at: usize, quote: u8) -> usize {
    let mut in_class = false;
    while at < bytes.len() && bytes[at] != b'\n' {
        match bytes[at] {
            b'\\' => at += if bytes.get(at + 1) == Some(&b'\r') { 2 } else { 1 },
            b'[' | b']' if quote == b'/' => in_class = bytes[at] == b'[',
            byte if byte == quote && !in_class => return at + 1,
            _ => {}
        }
        at += 1;
    }
    at
}

/// The end of a run of template text, and whether a `${` ends it.
fn end_of_template_text(bytes: &[u8], mut at: usize) -> (usize, bool) {
    while at < bytes.len() {
        match bytes[at] {
            b'\\' => at += 1,
            b'`' => return (at + 1, false),
            b'$' if bytes.get(at + 1) == Some(&b'{') => return (at + 2, true),
            _ => {}
        }
        at += 1;
    }
    (at, false)
}

#[cfg(test)]
mod tests {
    use super::exceeded;

    #[test]
    fn refuses_deep_nesting_of_every_kind() {
        for unit in
            ["(", "[", "{", "a+", "!", "a?b:", "a=", "x=>", "a.", "`${", "new ", "if(a)b;else ", "if(a)", "a+\n"]
        {
            assert!(exceeded(&unit.repeat(100_000)).is_some(), "{unit}");
        }
    }

    #[test]
    fn accepts_long_flat_code() {
        for unit in ["a = b + c;", "a = b + c\n", "'((',", "/[(/]/.test(a);", "// (\n", "function f(){}\n", "`(${a}`;"]
        {
            assert_eq!(exceeded(&unit.repeat(20_000)), None, "{unit}");
        }
    }
}

//! Reads the text of an XTemplate into a tree. The JavaScript within it stays text.

const MAX_DEPTH: usize = 64;

#[derive(Debug, Clone, PartialEq)]
pub enum Part {
    Text(String),
    /// `{name:format(arguments)}`
    Field(Field),
    /// `{[ … ]}`
    Expression(String),
    /// `{% … %}`
    Code(String),
    Choice(Choice),
    Loop(Loop),
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Field {
    pub name: String,
    pub format: Option<String>,
    pub arguments: String,
    /// An operator and a number, as in `{age + 1}`. It applies before the format.
    pub math: String,
}

/// An `if`, or a `switch` on `subject`.
#[derive(Debug, Clone, PartialEq)]
pub struct Choice {
    pub subject: Option<String>,
    pub arms: Vec<Arm>,
}

/// An arm with no tests is the `else` or the `default`, and comes last.
#[derive(Debug, Clone, PartialEq)]
pub struct Arm {
    pub tests: Vec<String>,
    pub body: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Loop {
    pub source: String,
    /// `foreach` visits the properties of an object, and `for` the items of a list.
    pub over_properties: bool,
    pub between: String,
    pub body: Vec<Part>,
}

impl Part {
    pub fn bodies(&self) -> Vec<&[Part]> {
        match self {
            Part::Choice(choice) => choice.arms.iter().map(|arm| &arm.body[..]).collect(),
            Part::Loop(each) => vec![&each.body],
            _ => Vec::new(),
        }
    }

    /// Whether `test` holds for this part or for one within it.
    pub fn contains(&self, test: &impl Fn(&Part) -> bool) -> bool {
        test(self) || self.bodies().into_iter().flatten().any(|part| part.contains(test))
    }
}

/// `None` for a template that is malformed, or that has an `exec`, which only the runtime supports.
pub fn parse(text: &str) -> Option<Vec<Part>> {
    let text = text.replace("\r\n", "\n");
    let (parts, end) = Reader { rest: &text, depth: 0 }.body()?;
    matches!(end, End::Text).then_some(parts)
}

pub fn push_text(parts: &mut Vec<Part>, text: &str) {
    match parts.last_mut() {
        Some(Part::Text(last)) => last.push_str(text),
        _ if text.is_empty() => {}
        _ => parts.push(Part::Text(text.to_owned())),
    }
}

/// What ended a list of parts.
enum End {
    Text,
    Close,
    /// A tag such as `<tpl else>`.
    Arm(Attributes),
}

#[derive(Default)]
struct Attributes(Vec<(String, String)>);

impl Attributes {
    fn has(&self, names: &[&str]) -> bool {
        self.0.iter().any(|(name, _)| names.contains(&name.as_str()))
    }

    fn values(&self, names: &[&str]) -> Vec<String> {
        let named = self.0.iter().filter(|(name, value)| names.contains(&name.as_str()) && !value.is_empty());
        named.map(|(_, value)| value.clone()).collect()
    }

    fn value(&self, name: &str) -> Option<String> {
        self.values(&[name]).into_iter().next()
    }
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(|c| !test(c)).unwrap_or(self.rest.len()));
        taken
    }

    fn take_through(&mut self, closer: &str) -> Option<&'a str> {
        let taken;
        (taken, self.rest) = self.rest.split_once(closer)?;
        Some(taken)
    }

    fn body(&mut self) -> Option<(Vec<Part>, End)> {
        let mut parts = Vec::new();
        loop {
            push_text(&mut parts, self.take_while(|c| c != '{' && c != '<'));
            if self.rest.is_empty() {
                return Some((parts, End::Text));
            } else if self.eat("</tpl>") {
                return Some((parts, End::Close));
            } else if self.eat("<tpl") {
                let attributes = self.attributes()?;
                if !attributes.has(&["if"]) && attributes.has(&["elseif", "elif", "else", "case", "default"]) {
                    return Some((parts, End::Arm(attributes)));
                }
                self.block(&attributes, &mut parts)?;
            } else if self.eat("{[") {
                parts.push(Part::Expression(self.take_through("]}")?.to_owned()));
            } else if self.eat("{%") {
                parts.push(Part::Code(self.take_through("%}")?.to_owned()));
            } else if let Some((field, rest)) = leading_field(self.rest) {
                parts.push(Part::Field(field));
                self.rest = rest;
            } else {
                push_text(&mut parts, &self.rest[..1]);
                self.rest = &self.rest[1..];
            }
        }
    }

    fn attributes(&mut self) -> Option<Attributes> {
        let mut attributes = Attributes::default();
        loop {
            self.take_while(char::is_whitespace);
            if self.eat(">") {
                return Some(attributes);
            }
            let name = Some(self.take_while(is_word)).filter(|name| !name.is_empty())?;
            self.take_while(char::is_whitespace);
            let value = if self.eat("=") { self.attribute_value()? } else { "" };
            attributes.0.push((name.to_owned(), htmlize::unescape_attribute(value).into_owned()));
        }
    }

    fn attribute_value(&mut self) -> Option<&'a str> {
        self.take_while(char::is_whitespace);
        match ["\"", "'"].into_iter().find(|quote| self.eat(quote)) {
            Some(quote) => self.take_through(quote),
            None => Some(self.take_while(|c| !c.is_whitespace() && c != '>')),
        }
    }

    fn block(&mut self, attributes: &Attributes, parts: &mut Vec<Part>) -> Option<()> {
        if self.depth == MAX_DEPTH || attributes.has(&["exec"]) {
            return None;
        }
        self.depth += 1;
        let (body, mut end) = self.body()?;
        if let Some(test) = attributes.value("if") {
            let mut arms = vec![Arm { tests: vec![test], body }];
            end = self.arms(end, &mut arms, &["elseif", "elif"], "else")?;
            parts.push(Part::Choice(Choice { subject: None, arms }));
        } else if let subject @ Some(_) = attributes.value("switch") {
            let mut arms = Vec::new();
            end = self.arms(end, &mut arms, &["case"], "default")?;
            parts.push(Part::Choice(Choice { subject, arms }));
        } else if let Some(source) = attributes.value("for").or_else(|| attributes.value("foreach")) {
            let (over_properties, between) = (attributes.value("for").is_none(), attributes.value("between"));
            parts.push(Part::Loop(Loop { source, over_properties, between: between.unwrap_or_default(), body }));
        } else {
            for part in body {
                match part {
                    Part::Text(text) => push_text(parts, &text),
                    other => parts.push(other),
                }
            }
        }
        self.depth -= 1;
        matches!(end, End::Close).then_some(())
    }

    fn arms(&mut self, mut end: End, arms: &mut Vec<Arm>, tested: &[&str], fallback: &str) -> Option<End> {
        while let End::Arm(attributes) = &end {
            let tests = attributes.values(tested);
            if arms.last().is_some_and(|arm| arm.tests.is_empty()) || tests.is_empty() != attributes.has(&[fallback]) {
                return None;
            }
            let body;
            (body, end) = self.body()?;
            arms.push(Arm { tests, body });
        }
        Some(end)
    }
}

pub fn is_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The field that `text` starts with, and the text after it.
pub fn leading_field(text: &str) -> Option<(Field, &str)> {
    let inside = text.strip_prefix('{')?;
    let (inside, after) = inside.split_at(inside.find(['{', '}'])?);
    let mut reader = Reader { rest: inside, depth: 0 };
    let name = reader.take_while(|c| is_word(c) || ".#$-".contains(c)).to_owned();
    let mut field = Field { name, ..Field::default() };
    if reader.eat(":") {
        field.format = Some(reader.take_while(|c| is_word(c) || c == '.').to_owned()).filter(|name| !name.is_empty());
        if reader.eat("(") {
            let mut ends = reader.rest.rmatch_indices(')').map(|(index, _)| index);
            let end = ends.find(|end| is_math(&reader.rest[end + 1..]))?;
            (field.arguments, reader.rest) = (reader.rest[..end].to_owned(), &reader.rest[end + 1..]);
        }
    }
    field.math = reader.rest.to_owned();
    let is_valid = !field.name.is_empty() && is_math(&field.math) && !field.arguments.contains('\n');
    Some((field, after.strip_prefix('}')?)).filter(|_| is_valid)
}

/// Whether `text` is empty, or is an operator and then arithmetic on numbers.
fn is_math(text: &str) -> bool {
    fn skip_space(text: &str) -> &str {
        text.strip_prefix(char::is_whitespace).unwrap_or(text)
    }
    let operand = skip_space(text).strip_prefix(['+', '-', '*', '/']).map(skip_space);
    text.is_empty() || operand.is_some_and(|it| !it.is_empty() && it.chars().all(|c| "0123456789.+-*/()".contains(c)))
}

//! Reads the markup of a template into a tree.
//!
//! An HTML parser would repair bad markup, and knows nothing of the holes in it. This one gives up wherever the
//! browser would repair, or a hole is anywhere but in text or in a quoted attribute.

use super::html_rules::{can_nest, is_void, table_children};
use super::parse::{Choice, Loop, Part, push_text};

const MAX_DEPTH: usize = 100;

pub enum Node<'a> {
    /// With its entities decoded.
    Text(String),
    /// A field or an expression.
    Insertion(&'a Part),
    Element(Element<'a>),
    Choice(&'a Choice, Vec<Vec<Node<'a>>>),
    Loop(&'a Loop, Vec<Node<'a>>),
}

pub struct Element<'a> {
    pub tag: String,
    pub attributes: Vec<(String, Vec<Part>)>,
    pub children: Vec<Node<'a>>,
}

pub fn read(parts: &[Part]) -> Option<Vec<Node<'_>>> {
    read_within(parts, &mut Vec::new())
}

fn read_within<'a>(parts: &'a [Part], open: &mut Vec<String>) -> Option<Vec<Node<'a>>> {
    let tokens = parts.iter().flat_map(|part| match part {
        Part::Text(text) => text.chars().map(Token::Character).collect(),
        _ => vec![Token::Hole(part)],
    });
    let mut reader = Reader { tokens: tokens.collect(), position: 0, open };
    reader.nodes().filter(|_| reader.position == reader.tokens.len())
}

#[derive(Clone, Copy)]
enum Token<'a> {
    Character(char),
    Hole(&'a Part),
}

struct Reader<'a, 'o> {
    tokens: Vec<Token<'a>>,
    position: usize,
    open: &'o mut Vec<String>,
}

impl<'a> Reader<'a, '_> {
    fn peek(&self, ahead: usize) -> Option<char> {
        match self.tokens.get(self.position + ahead)? {
            Token::Character(character) => Some(*character),
            Token::Hole(_) => None,
        }
    }

    fn eat(&mut self, expected: char) -> bool {
        let is_next = self.peek(0) == Some(expected);
        self.position += usize::from(is_next);
        is_next
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> String {
        let taken: String = (0..).map_while(|ahead| self.peek(ahead).filter(|&c| test(c))).collect();
        self.position += taken.chars().count();
        taken
    }

    fn skip_space(&mut self) {
        self.take_while(|c| c.is_ascii_whitespace());
    }

    fn name(&mut self) -> Option<String> {
        let name = self.take_while(|c| !c.is_ascii_whitespace() && !"/>=".contains(c));
        (!name.is_empty()).then(|| name.to_ascii_lowercase())
    }

    /// Reads up to a closing tag, or to the end.
    fn nodes(&mut self) -> Option<Vec<Node<'a>>> {
        let in_table = self.open.last().is_some_and(|tag| table_children(tag).is_some());
        let mut nodes = Vec::new();
        while let Some(&token) = self.tokens.get(self.position) {
            let node = match (token, self.peek(1)) {
                (Token::Character('<'), Some('/')) => break,
                (Token::Character('<'), _) => Node::Element(self.element()?),
                (Token::Character(_), _) => Node::Text(self.text()?),
                (Token::Hole(part), _) => self.hole(part)?,
            };
            match &node {
                Node::Text(text) if in_table && text.trim_ascii().is_empty() => {}
                Node::Text(_) | Node::Insertion(_) if in_table => return None,
                Node::Loop(each, _) if in_table && !each.between.is_empty() => return None,
                _ => nodes.push(node),
            }
        }
        Some(nodes)
    }

    fn text(&mut self) -> Option<String> {
        let text = self.take_while(|c| c != '<');
        let is_exact = !text.contains(['\0', '\r']) && (self.peek(0).is_some() || !ends_in_entity(&text));
        is_exact.then(|| htmlize::unescape(text).into_owned())
    }

    fn hole(&mut self, part: &'a Part) -> Option<Node<'a>> {
        self.position += 1;
        let mut bodies =
            part.bodies().into_iter().map(|body| read_within(body, self.open)).collect::<Option<Vec<_>>>()?;
        match part {
            Part::Choice(choice) => Some(Node::Choice(choice, bodies)),
            Part::Loop(each) => Some(Node::Loop(each, bodies.pop()?)),
            _ => Some(Node::Insertion(part)),
        }
    }

    fn element(&mut self) -> Option<Element<'a>> {
        self.eat('<');
        let tag = self.name().filter(|tag| can_nest(tag, self.open) && self.open.len() < MAX_DEPTH)?;
        let mut element = Element { attributes: self.attributes()?, tag, children: Vec::new() };
        // Only a void element can close itself, and the browser drops a line break that starts a `<pre>`.
        let is_void = is_void(&element.tag);
        if (self.eat('/') && !is_void)
            || !self.eat('>')
            || (element.tag == "pre" && self.peek(0).is_none_or(|c| c == '\n'))
        {
            return None;
        }
        if is_void {
            return Some(element);
        }
        self.open.push(element.tag.clone());
        element.children = self.nodes()?;
        self.open.pop();
        let is_closed = self.eat('<') && self.eat('/') && self.name()? == element.tag;
        self.skip_space();
        if element.tag == "table" {
            element.children = with_body(element.children)?;
        }
        (is_closed && self.eat('>')).then_some(element)
    }

    fn attributes(&mut self) -> Option<Vec<(String, Vec<Part>)>> {
        let mut attributes = Vec::<(String, _)>::new();
        loop {
            self.skip_space();
            if matches!(self.peek(0)?, '/' | '>') {
                return Some(attributes);
            }
            let name = self.name().filter(|name| attributes.iter().all(|(known, _)| known != name))?;
            self.skip_space();
            self.eat('=').then(|| self.skip_space())?;
            attributes.push((name, self.attribute_value()?));
        }
    }

    fn attribute_value(&mut self) -> Option<Vec<Part>> {
        let mut parts = Vec::new();
        let Some(quote) = ['"', '\''].into_iter().find(|&quote| self.eat(quote)) else {
            push_text(&mut parts, &self.take_while(|c| !c.is_ascii_whitespace() && c != '>'));
            return Some(parts);
        };
        let ends_value = |part: &Part| match part {
            Part::Text(text) | Part::Loop(Loop { between: text, .. }) => text.contains(quote),
            _ => false,
        };
        loop {
            let text = self.take_while(|c| c != quote);
            push_text(&mut parts, &text);
            if self.eat(quote) {
                return Some(parts);
            }
            match *self.tokens.get(self.position)? {
                Token::Hole(part) if !part.contains(&ends_value) && !ends_in_entity(&text) => parts.push(part.clone()),
                _ => return None,
            }
            self.position += 1;
        }
    }
}

/// Whether what follows `text` could complete an entity.
fn ends_in_entity(text: &str) -> bool {
    text.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '#').ends_with('&')
}

/// Adds the `<tbody>` that the browser implies around bare rows.
fn with_body(mut children: Vec<Node>) -> Option<Vec<Node>> {
    fn has(node: &Node, is_row: bool) -> bool {
        match node {
            Node::Element(element) => (element.tag == "tr") == is_row,
            Node::Choice(_, arms) => arms.iter().flatten().any(|node| has(node, is_row)),
            Node::Loop(_, body) => body.iter().any(|node| has(node, is_row)),
            _ => false,
        }
    }
    let Some(first) = children.iter().position(|node| has(node, true)) else { return Some(children) };
    let rows = children.split_off(first);
    let has_only_rows = !rows.iter().any(|node| has(node, false));
    children.push(Node::Element(Element { tag: "tbody".to_owned(), attributes: Vec::new(), children: rows }));
    has_only_rows.then_some(children)
}

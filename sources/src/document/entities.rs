//! Expands XML's entities, within limits. Nothing outside the document is ever read.

use std::collections::HashMap;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::BytesRef;

use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use rscas_core::Result;

const MAX_DECLARATIONS: usize = 65_536;
/// For all entities together, each counted once.
const MAX_EXPANDED_BYTES: usize = 1 << 20;
const MAX_NESTING: usize = 16;
/// Text that is longer than this is not a value, so no more of it is kept.
pub(super) const MAX_VALUE_BYTES: usize = 1024;

/// The start of an element's text or of an attribute's value.
pub(super) struct Content {
    text: String,
    limit: usize,
    is_cut: bool,
}

impl Content {
    pub(super) fn up_to(limit: usize) -> Self {
        Self { text: String::new(), limit, is_cut: false }
    }

    pub(super) fn push(&mut self, more: &str) {
        let more = if self.text.is_empty() { more.trim_ascii_start() } else { more };
        if self.text.len() + more.len() <= self.limit {
            self.text.push_str(more);
        } else if !self.is_cut {
            let room = self.limit.saturating_sub(self.text.len());
            let end = (0..=room).rfind(|&end| more.is_char_boundary(end)).unwrap_or(0);
            self.text.push_str(&more[..end]);
            self.is_cut = !more[end..].trim_ascii().is_empty();
            // What was cut must not pass for a number.
            self.text.extend(self.is_cut.then_some('…'));
        }
    }

    pub(super) fn trimmed(&self) -> &[u8] {
        self.text.trim_ascii_end().as_bytes()
    }

    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.is_cut = false;
    }
}

/// The entities that a document declares in itself.
#[derive(Default)]
pub(super) struct Entities {
    declared: HashMap<String, String>,
    /// Each entity's full text, and whether part of it is external.
    expanded: HashMap<String, (String, bool)>,
    expanded_bytes: usize,
}

impl Entities {
    /// Takes the declarations of the form `<!ENTITY name "text">`.
    pub(super) fn declare(&mut self, mut doctype: &str) -> Result<()> {
        while let Some((_, rest)) = doctype.split_once("<!") {
            doctype = rest;
            if let Some(comment) = rest.strip_prefix("--") {
                doctype = comment.split_once("-->").map_or("", |(_, after)| after);
            } else if let Some((name, text, after)) = internal_entity(rest) {
                self.declared.entry(name.to_owned()).or_insert_with(|| text.to_owned());
                doctype = after;
            }
            if self.declared.len() > MAX_DECLARATIONS {
                return Err(bad_input("there are more entities than the limit of 65,536"));
            }
        }
        Ok(())
    }

    /// Adds what `&name;` stands for. One that is not declared here stays as it is written.
    pub(super) fn push_reference(
        &mut self,
        name: &str,
        content: &mut Content,
        remarks: &mut Vec<Remark>,
    ) -> Result<()> {
        let is_external = self.resolve(name, 0, &mut |text| content.push(text))?;
        remarks.extend(is_external.then_some(Remark::UnresolvedEntity));
        Ok(())
    }

    /// Adds an attribute's value.
    pub(super) fn push_escaped(
        &mut self,
        text: &str,
        content: &mut Content,
        remarks: &mut Vec<Remark>,
    ) -> Result<()> {
        for (plain, name) in pieces(text) {
            content.push(plain);
            name.map_or(Ok(()), |name| self.push_reference(name, content, remarks))?;
        }
        Ok(())
    }

    /// Writes the entity's text, and says whether any of it is external.
    fn resolve(&mut self, name: &str, nesting: usize, write: &mut dyn FnMut(&str)) -> Result<bool> {
        let refusal =
            |cause: &str| bad_input(format!("the entity {} {cause}", shown(name.as_bytes())));
        let character =
            BytesRef::new(name).resolve_char_ref().map_err(|_| refusal("is no character"))?;
        if let Some(character) = character {
            write(character.encode_utf8(&mut [0; 4]));
        } else if let Some(text) = resolve_xml_entity(name) {
            write(text);
        } else if let Some((text, is_external)) = self.expanded.get(name) {
            write(text);
            return Ok(*is_external);
        } else if let Some(definition) = self.declared.get(name) {
            if nesting == MAX_NESTING {
                return Err(refusal("is nested deeper than the limit of 16 entities"));
            }
            if definition.contains('<') {
                return Err(refusal("holds markup; expand it first, as with `xmllint --noent`"));
            }
            let definition = self.declared.remove(name).unwrap_or_default();
            let expansion = self.expand(name, &definition, nesting)?;
            self.expanded.insert(name.to_owned(), expansion);
            return self.resolve(name, nesting, write);
        } else {
            ["&", name, ";"].into_iter().for_each(write);
            return Ok(true);
        }
        Ok(false)
    }

    fn expand(
        &mut self,
        own_name: &str,
        definition: &str,
        nesting: usize,
    ) -> Result<(String, bool)> {
        // While it is expanded it stands for itself, so that a cycle meets the nesting limit.
        self.declared.insert(own_name.to_owned(), format!("&{own_name};"));
        let (mut text, mut is_external) = (String::new(), false);
        for (plain, name) in pieces(definition) {
            text.push_str(plain);
            if let Some(name) = name {
                is_external |= self.resolve(name, nesting + 1, &mut |more| text.push_str(more))?;
            }
            if self.expanded_bytes + text.len() > MAX_EXPANDED_BYTES {
                return Err(bad_input("the entities expand to more than the limit of 1 MiB"));
            }
        }
        self.expanded_bytes += text.len();
        Ok((text, is_external))
    }
}

/// The name, the text, and what follows, of a declaration that starts after its `<!`.
fn internal_entity(declaration: &str) -> Option<(&str, &str, &str)> {
    let rest = declaration.strip_prefix("ENTITY")?.trim_start();
    let (name, rest) = rest.split_at(rest.find([' ', '\t', '\r', '\n', '<'])?);
    let rest = rest.trim_start();
    let quote = rest.chars().next().filter(|quote| matches!(quote, '"' | '\''))?;
    let (text, after) = rest[1..].split_once(quote)?;
    Some((name, text, after))
}

/// Splits text into plain runs, each with the name of the entity that follows it.
fn pieces(text: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let reference =
            text.split_once('&').and_then(|(plain, tail)| Some((plain, tail.split_once(';')?)));
        let Some((plain, (name, after))) = reference else { return Some((text, None)) };
        rest = Some(after);
        Some((plain, Some(name)))
    })
}

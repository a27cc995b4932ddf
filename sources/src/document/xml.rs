//! Walks an XML document. A field is an attribute, or an element with text and no child.

use std::collections::HashMap;

use quick_xml::events::{BytesStart, Event};

use super::cursor::{Cursor, Mark, at_line, check_name};
use super::entities::{Content, Entities, MAX_VALUE_BYTES};
use super::nodes::{Events, malformed};
use crate::input::Input;
use crate::list::Source;
use crate::metered::{MAX_DEPTH, too_deep};
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown};
use crate::values::is_number_literal;
use crate::worker::Worker;
use rscas_core::Result;

/// Bounds the memory for counting siblings, with a name costing its length and a fixed overhead.
const MAX_SIBLING_NAME_BYTES: usize = 16 << 20;
const NAME_OVERHEAD_BYTES: usize = 64;

/// An open element, or the document around the root.
struct Level {
    /// The place of its parent.
    outside: Mark,
    /// How many children of each name it has had, for their XPaths.
    children: HashMap<String, u64>,
    name_bytes: usize,
}

struct Walker<'a, 'w> {
    cursor: Cursor<'a, 'w>,
    levels: Vec<Level>,
    sibling_name_bytes: usize,
    entities: Entities,
    /// The text since the last tag.
    content: Content,
    line: u64,
}

pub(crate) fn read(
    source: &Source,
    input: Input,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let encoding = input.encoding;
    let mut events = Events::new(input.into_reader(), encoding);
    let cursor = Cursor::new(source, options, worker)?;
    let levels = vec![Level::new(cursor.mark())];
    let (entities, content) = (Entities::default(), Content::up_to(MAX_VALUE_BYTES));
    let mut walker = Walker { cursor, levels, sibling_name_bytes: 0, entities, content, line: 1 };
    loop {
        walker.line = events.line();
        match events.next().map_err(at_line(walker.line))? {
            Event::Start(tag) => walker.open(&tag)?,
            Event::End(tag) => walker.close(tag.name().0)?,
            Event::Eof => return walker.finish(),
            other => walker.take_content(&other).map_err(at_line(walker.line))?,
        }
        if !walker.cursor.worker.remarks.is_empty() {
            walker.cursor.worker.end_row(Ok(()), source, walker.line)?;
        }
    }
}

impl Level {
    fn new(outside: Mark) -> Self {
        Self { outside, children: HashMap::new(), name_bytes: 0 }
    }
}

impl Walker<'_, '_> {
    fn open(&mut self, tag: &BytesStart) -> Result<()> {
        self.descend(tag.name().0).map_err(at_line(self.line))?;
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(malformed).map_err(at_line(self.line))?;
            let name = attribute.key.0;
            if name == "xmlns" || name.starts_with("xmlns:") {
                continue;
            }
            self.content.clear();
            let remarks = &mut self.cursor.worker.remarks;
            let pushed = self.entities.push_escaped(&attribute.value, &mut self.content, remarks);
            pushed.map_err(at_line(self.line))?;
            let element = self.cursor.mark();
            let step = ["/@", name].into_iter().flat_map(str::bytes);
            // When one name is asked for, the element's path says all, as in the paper.
            if self.cursor.fields.len() != 1 {
                self.cursor.path.extend(step.clone());
            }
            self.cursor.reference.extend(step);
            self.push_content(name, true)?;
            self.cursor.return_to(element);
        }
        self.content.clear();
        Ok(())
    }

    fn descend(&mut self, name: &str) -> Result<()> {
        check_name(name.as_bytes())?;
        if self.levels.len() > MAX_DEPTH {
            return Err(too_deep());
        }
        let position = self.count_sibling(name)?;
        self.levels.push(Level::new(self.cursor.mark()));
        self.cursor.path.extend(["/", name].into_iter().flat_map(str::bytes));
        let mut digits = itoa::Buffer::new();
        let step = ["/", name, "[", digits.format(position), "]"];
        step.iter().for_each(|part| self.cursor.reference.extend_from_slice(part.as_bytes()));
        Ok(())
    }

    /// The position, from 1, of a new element among its siblings of the same name.
    fn count_sibling(&mut self, name: &str) -> Result<u64> {
        let Some(parent) = self.levels.last_mut() else { return Ok(1) };
        if let Some(count) = parent.children.get_mut(name) {
            *count += 1;
            return Ok(*count);
        }
        parent.children.insert(name.to_owned(), 1);
        parent.name_bytes += name.len() + NAME_OVERHEAD_BYTES;
        self.sibling_name_bytes += name.len() + NAME_OVERHEAD_BYTES;
        if self.sibling_name_bytes > MAX_SIBLING_NAME_BYTES {
            return Err(bad_input(
                "the distinct names of sibling elements pass the limit of 16 MiB",
            ));
        }
        Ok(1)
    }

    /// The reader has checked that the tag matches the open element.
    fn close(&mut self, name: &str) -> Result<()> {
        let Some(level) = self.levels.pop() else { return Ok(()) };
        if level.children.is_empty() {
            self.push_content(name, false)?;
        }
        self.sibling_name_bytes -= level.name_bytes;
        self.cursor.return_to(level.outside);
        self.content.clear();
        Ok(())
    }

    fn take_content(&mut self, event: &Event) -> Result<()> {
        match event {
            Event::Text(text) if self.levels.len() == 1 && !text.trim_ascii().is_empty() => {
                let text = shown(text.trim_ascii().as_bytes());
                return Err(malformed(format_args!("{text} stands outside the root element")));
            }
            Event::Text(text) => self.content.push(text),
            Event::CData(text) => self.content.push(text),
            Event::GeneralRef(name) => {
                let remarks = &mut self.cursor.worker.remarks;
                self.entities.push_reference(name, &mut self.content, remarks)?;
            }
            Event::DocType(_) if self.levels.iter().any(|level| !level.children.is_empty()) => {
                return Err(malformed("a DOCTYPE stands after the first element"));
            }
            Event::DocType(declarations) => self.entities.declare(declarations)?,
            _ => {}
        }
        Ok(())
    }

    fn push_content(&mut self, name: &str, is_attribute: bool) -> Result<()> {
        let text = self.content.trimmed();
        if text.is_empty() {
            return Ok(());
        }
        let local_name = name.rsplit(':').next().unwrap_or(name);
        let is_named = self.cursor.is_named(|field| {
            let field = field.strip_prefix('@').filter(|_| is_attribute).unwrap_or(field);
            field == name || field == local_name
        });
        // Unasked, `12e45678` is more likely a hexadecimal id than a number.
        let could_be_hex =
            || text.iter().all(u8::is_ascii_hexdigit) && !text.iter().all(u8::is_ascii_digit);
        if (is_named || self.cursor.fields.is_empty() && !could_be_hex()) && is_number_literal(text)
        {
            self.cursor.push_literal(text, self.line)
        } else if is_named {
            self.cursor.push_text(local_name.as_bytes(), text, self.line)
        } else {
            self.cursor.pass_over(text, self.line)
        }
    }

    fn finish(self) -> Result<()> {
        if self.levels.len() > 1 {
            let cause = format!("the document ends inside {}", shown(&self.cursor.path));
            return Err(at_line(self.line)(malformed(cause)));
        }
        self.cursor.finish();
        Ok(())
    }
}

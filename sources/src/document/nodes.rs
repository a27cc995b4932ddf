//! XML as a stream of elements, with entities expanded and within the limits of every document.

use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::events::Event;
use rscas_core::column::MAX_ROW_CELL_BYTES;
use rscas_core::message::printable;
use rscas_core::{Error, Result};

use super::cursor::check_name;
use super::entities::{Content, Entities};
use crate::encoding::TextEncoding;
use crate::metered::{MAX_DEPTH, Metered, too_deep};
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;

/// The parser's events.
pub(crate) struct Events<R> {
    reader: Reader<Metered<R>>,
    buffer: Vec<u8>,
    encoding: TextEncoding,
}

impl<R: BufRead> Events<R> {
    pub(crate) fn new(source: R, encoding: TextEncoding) -> Self {
        let mut reader = Reader::from_reader(Metered::new(source));
        reader.config_mut().expand_empty_elements = true;
        Self { reader, buffer: Vec::new(), encoding }
    }

    /// The line on which the next event starts.
    pub(crate) fn line(&self) -> u64 {
        self.reader.get_ref().line
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Result<Event<'_>> {
        self.buffer.clear();
        self.reader.get_mut().start_token();
        self.reader.read_event_into(&mut self.buffer).map_err(|error| match error {
            quick_xml::Error::Io(error) => self.reader.get_ref().explain(&error),
            quick_xml::Error::Encoding(_) => {
                bad_input(format!("the text {}", self.encoding.complaint()))
            }
            other => malformed(other),
        })
    }
}

/// Names are local: they have no prefix.
pub(crate) enum Node {
    Open {
        name: Vec<u8>,
        attributes: Vec<(Vec<u8>, Vec<u8>)>,
    },
    /// With the element's text, if it has no child.
    Close {
        text: Option<Vec<u8>>,
    },
    End,
}

pub(crate) struct Nodes<R> {
    events: Events<R>,
    entities: Entities,
    content: Content,
    depth: usize,
    is_childless: bool,
    pub(crate) remarks: Vec<Remark>,
}

impl<R: BufRead> Nodes<R> {
    pub(crate) fn new(source: R, encoding: TextEncoding) -> Self {
        // What is cut here is past every limit, and so is refused or cut again with a word.
        let content = Content::up_to(MAX_ROW_CELL_BYTES);
        let events = Events::new(source, encoding);
        Self {
            events,
            entities: Entities::default(),
            content,
            depth: 0,
            is_childless: false,
            remarks: Vec::new(),
        }
    }

    pub(crate) fn line(&self) -> u64 {
        self.events.line()
    }

    pub(crate) fn next(&mut self) -> Result<Node> {
        let local = |name: &str| Vec::from(name.rsplit(':').next().unwrap_or(name));
        let Self { entities, content, remarks, .. } = self;
        loop {
            remarks.dedup();
            match self.events.next()? {
                Event::Start(_) if self.depth == MAX_DEPTH => return Err(too_deep()),
                Event::Start(tag) => {
                    check_name(tag.name().0.as_bytes())?;
                    let (mut attributes, mut bytes) = (Vec::new(), 0);
                    for attribute in tag.attributes().with_checks(false) {
                        let attribute = attribute.map_err(malformed)?;
                        if attribute.key.0 != "xmlns" && !attribute.key.0.starts_with("xmlns:") {
                            content.clear();
                            entities.push_escaped(&attribute.value, content, remarks)?;
                            bytes += content.trimmed().len() + 64;
                            // A file's name may start or end with a space.
                            let (raw, inner) = (attribute.value.as_bytes(), content.trimmed());
                            let start = raw.len() - raw.trim_ascii_start().len();
                            let end = raw.trim_ascii_end().len().max(start);
                            attributes.push((
                                local(attribute.key.0),
                                [&raw[..start], inner, &raw[end..]].concat(),
                            ));
                        }
                        if bytes > 4 << 20 {
                            return Err(bad_input(
                                "an element's attributes pass the limit of 4 MiB",
                            ));
                        }
                    }
                    content.clear();
                    (self.depth, self.is_childless) = (self.depth + 1, true);
                    return Ok(Node::Open { name: local(tag.name().0), attributes });
                }
                Event::End(_) => {
                    let text = self.is_childless.then(|| content.trimmed().to_vec());
                    (self.depth, self.is_childless) = (self.depth.saturating_sub(1), false);
                    return Ok(Node::Close { text });
                }
                Event::Eof if self.depth > 0 => return Err(malformed("the document is cut short")),
                Event::Eof => return Ok(Node::End),
                Event::Text(text) if self.depth == 0 && !text.trim_ascii().is_empty() => {
                    let text = shown(text.trim_ascii().as_bytes());
                    return Err(malformed(format_args!("{text} stands outside the root element")));
                }
                Event::Text(text) => content.push(&text),
                Event::CData(text) => content.push(&text),
                Event::GeneralRef(name) => entities.push_reference(&name, content, remarks)?,
                Event::DocType(declarations) => entities.declare(&declarations)?,
                _ => {}
            }
        }
    }
}

/// The parser's messages quote the document, at any length.
pub(crate) fn malformed(cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    bad_input(format!("bad XML: {}", printable(cause.as_bytes())))
}

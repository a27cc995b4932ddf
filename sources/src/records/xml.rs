//! Walks XML for its elements. Attributes and childless elements are fields, by their local names.

use std::io::BufRead;

use rscas_core::Result;

use super::gather::Gatherer;
use super::record::Member;
use crate::document::{Node, Nodes};
use crate::field::OwnedField;

pub(super) fn walk(nodes: &mut Nodes<impl BufRead>, gatherer: &mut Gatherer) -> Result<()> {
    let member = |text: Vec<u8>| Member::Field(OwnedField::Written(text));
    loop {
        match nodes.next()? {
            Node::Open { name, attributes } => {
                gatherer.labels.push(name);
                gatherer.open();
                attributes
                    .into_iter()
                    .try_for_each(|(name, text)| gatherer.add(name, member(text)))?;
            }
            Node::Close { text } => {
                let name = gatherer.labels.last().cloned().unwrap_or_default();
                // An element that is a row may have its path as its own text.
                if let Some(text) =
                    text.as_ref().filter(|text| !text.is_empty() && gatherer.is_row_or_unplaced())
                {
                    gatherer.add(name.clone(), member(text.clone()))?;
                }
                gatherer.close(nodes.line(), Some(&name))?;
                gatherer.labels.pop();
                text.map_or(Ok(()), |text| gatherer.add(name, member(text)))?;
            }
            Node::End => return Ok(()),
        }
    }
}

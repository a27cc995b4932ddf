//! Where in a document its rows are: by names alone, since arrays have none.

use crate::refusal::shown;

/// The names that lead to an object or element.
pub(super) type Labels = Vec<Vec<u8>>;

#[derive(Clone, PartialEq)]
pub(super) struct Place {
    /// Any of these.
    readings: Vec<Labels>,
    /// Whether they start at the top, rather than at any depth.
    is_anchored: bool,
}

impl Place {
    pub(super) fn exactly(labels: Labels) -> Self {
        Self { readings: vec![labels], is_anchored: true }
    }

    pub(super) fn anywhere(label: &[u8]) -> Self {
        Self { readings: vec![vec![label.to_vec()]], is_anchored: false }
    }

    /// `/data/items`, `items`, or as `jq` and JSONPath have it, `.data.items[]`.
    pub(super) fn parse(text: &str) -> Self {
        let labels = |text: &str, separator: char| -> Labels {
            let labels = text
                .split(separator)
                .map(|label| label.trim_end_matches("[]").trim_end_matches("[*]"));
            labels.filter(|label| !matches!(*label, "" | "$" | "*")).map(Vec::from).collect()
        };
        let readings = vec![labels(text, '/'), labels(text, '.')];
        let is_anchored =
            text.starts_with('/') && !text.starts_with("//") || readings.iter().any(Vec::is_empty);
        Self { readings, is_anchored }
    }

    #[inline]
    pub(super) fn is_at(&self, labels: &[Vec<u8>]) -> bool {
        self.readings
            .iter()
            .any(|own| labels.ends_with(own) && (!self.is_anchored || own.len() == labels.len()))
    }

    pub(super) fn is_top(&self) -> bool {
        self.is_at(&[])
    }
}

/// As `--records` takes it.
pub(super) fn shown_place(labels: &[Vec<u8>]) -> String {
    shown(&[b"/", &labels.join(&b'/')[..]].concat())
}

//! The publisher's own words for what an index holds, which the page reads from its head.

/// What the explorer calls things, where the index does not tell.
#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Words on the page")]
pub(crate) struct Names {
    /// What one row is, and after a comma its plural unless that just adds an s
    ///
    /// Examples: `--item-name product`, `--item-name city,cities`.
    #[arg(long, value_name = "WORD")]
    pub item_name: Option<String>,

    /// What the values are, such as Price or Population
    #[arg(long, value_name = "TEXT")]
    pub value_name: Option<String>,

    /// What the references are, such as SKU
    #[arg(long, value_name = "TEXT")]
    pub ref_name: Option<String>,

    /// Show the values as money in this currency, such as EUR
    #[arg(long, value_name = "CODE", value_parser = parse_currency)]
    pub currency: Option<String>,
}

impl Names {
    /// A `meta` element for each name that is given.
    pub(super) fn to_html(&self) -> String {
        let names = [
            ("item", &self.item_name),
            ("value", &self.value_name),
            ("ref", &self.ref_name),
            ("currency", &self.currency),
        ];
        let element = |(name, text): (&str, &Option<String>)| {
            let text = text.as_ref()?.replace('&', "&amp;").replace('"', "&quot;");
            // `site` looks for its own comment in the page, which no name may imitate.
            let text = text.replace('<', "&lt;");
            Some(format!("  <meta name=\"rscas-{name}\" content=\"{text}\">\n  "))
        };
        names.into_iter().filter_map(element).collect()
    }
}

fn parse_currency(text: &str) -> Result<String, &'static str> {
    match text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        true => Ok(text.to_ascii_uppercase()),
        false => Err("it must be a three-letter code, such as EUR or USD"),
    }
}

//! The explorer's files, built into the command from the checked-in bundle.

use std::borrow::Cow;

use super::names::Names;

/// The page itself.
pub(crate) const HOME: &str = "index.html";

/// The page comes last, so that a cache never keeps an old script under the new page's URL for it.
pub(crate) const FILES: [(&str, &[u8]); 5] = [
    ("rscas.wasm.gz", include_bytes!("../../../generated/explorer/rscas.wasm.gz")),
    ("explorer.js", include_bytes!("../../../generated/explorer/explorer.js")),
    ("explorer.css", include_bytes!("../../../generated/explorer/explorer.css")),
    ("icon.svg", include_bytes!("../../../generated/explorer/icon.svg")),
    (HOME, include_bytes!("../../../generated/explorer/index.html")),
];

/// With `is_local`, the page is told that it need not ask before it reads much of the index.
pub(crate) fn file(name: &str, names: &Names, is_local: bool) -> Option<Cow<'static, [u8]>> {
    let (_, bytes) = FILES.into_iter().find(|(known, _)| *known == name)?;
    if name != HOME {
        return Some(bytes.into());
    }
    let body = if is_local { "<body data-local>" } else { "<body>" };
    let html = String::from_utf8_lossy(bytes).replace("<body>", body);
    Some(html.replace("</head>", &(names.to_html() + "</head>")).into_bytes().into())
}

/// Whether this is the explorer's page, of any version.
pub(crate) fn is_home(html: &[u8]) -> bool {
    memchr::memmem::find(html, br#"<meta name="generator" content="rscas">"#).is_some()
}

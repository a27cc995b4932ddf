//! Where a redirect leads, and whether that is still the same origin.

use super::address::escaped;
use ureq::http::Uri;

/// Resolves a `Location` as RFC 3986 does. The libraries for that refuse the `|` and `[` that
/// signed URLs hold, or bring Unicode's tables with them.
pub(super) fn resolve(base: &Uri, location: &[u8]) -> Option<Uri> {
    let location = escaped(location);
    let (path, query) = location.split_at(location.find('?').unwrap_or(location.len()));
    let (scheme, authority) = (base.scheme_str()?, base.authority()?);
    let url = if path.split('/').next()?.contains(':') {
        location.clone()
    } else if path.starts_with("//") {
        format!("{scheme}:{location}")
    } else if path.is_empty() {
        format!("{scheme}://{authority}{}{query}", base.path())
    } else {
        let folder = if path.starts_with('/') { "" } else { base.path().rsplit_once('/')?.0 };
        let whole = format!("{folder}/{}", path.strip_prefix('/').unwrap_or(path));
        format!("{scheme}://{authority}{}{query}", without_dots(&whole))
    };
    let url: Uri = url.parse().ok()?;
    if is_same_origin(base, &url) {
        // It keeps a user and password.
        let mut parts = url.into_parts();
        parts.authority.take_if(|own| !own.as_str().contains('@'));
        parts.authority.get_or_insert_with(|| authority.clone());
        return Uri::from_parts(parts).ok();
    }
    matches!(url.scheme_str(), Some("http" | "https")).then_some(url)
}

fn without_dots(path: &str) -> String {
    let mut labels = Vec::new();
    for label in path.split('/').skip(1) {
        match label {
            "." => {}
            ".." => _ = labels.pop(),
            _ => labels.push(label),
        }
    }
    labels.extend((path.ends_with("/.") || path.ends_with("/..")).then_some(""));
    format!("/{}", labels.join("/"))
}

pub(super) fn is_same_origin(one: &Uri, other: &Uri) -> bool {
    let origin = |url: &Uri| {
        let is_secure = url.scheme_str() == Some("https");
        let port = url.port_u16().unwrap_or(if is_secure { 443 } else { 80 });
        (url.scheme().cloned(), url.host().map(str::to_ascii_lowercase), port)
    };
    origin(one) == origin(other)
}

#[cfg(test)]
mod tests {
    use super::resolve;

    #[test]
    fn a_location_is_resolved_and_a_password_stays_with_its_origin() {
        let base = "https://me:pw@a.test/b/c?q".parse().unwrap();
        for (location, expected) in [
            ("d e?x=|#top", Some("https://me:pw@a.test/b/d%20e?x=|")),
            ("../../d/./e/..", Some("https://me:pw@a.test/d/")),
            ("/d?u=http://x/../y", Some("https://me:pw@a.test/d?u=http://x/../y")),
            ("?r", Some("https://me:pw@a.test/b/c?r")),
            ("https://A.test:443/d", Some("https://me:pw@a.test/d")),
            ("https://a.test:444/d", Some("https://a.test:444/d")),
            ("http://a.test/d", Some("http://a.test/d")),
            ("//b.test/d", Some("https://b.test/d")),
            ("ftp://a.test/d", None),
        ] {
            let found = resolve(&base, location.as_bytes()).map(|url| url.to_string());
            assert_eq!(found.as_deref(), expected, "{location}");
        }
    }
}

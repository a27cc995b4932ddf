//! Which proxy a request goes through, by curl's reading of the environment.
//!
//! A setting that cannot be used is an error: going direct would leak the request.

use super::address::is_loopback;
use rscas_core::internal::ErrorExt;
use rscas_core::{Error, ErrorCode, Result};
use std::net::IpAddr;
use ureq::Proxy;
use ureq::http::Uri;

/// The proxy for `url`, and the variable that names it. `read` gives a variable's value.
pub(super) fn proxy_for(
    url: &Uri,
    read: impl Fn(&str) -> Option<String>,
) -> Result<Option<(Proxy, &'static str)>> {
    let first = |names: &[&'static str]| {
        names.iter().find_map(|&name| Some((name, read(name).filter(|text| !text.is_empty())?)))
    };
    let host = url.host().unwrap_or_default();
    let exempt = first(&["no_proxy", "NO_PROXY"]).map(|(_, list)| list).unwrap_or_default();
    // Unlike curl, and like a browser: a proxy's loopback is not where `rscas serve` listens.
    if is_loopback(host) || exempt.split([',', ' ', '\t']).any(|entry| covers(entry, host)) {
        return Ok(None);
    }
    let setting = match url.scheme_str() {
        Some("https") => first(&["https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY"]),
        // curl never reads HTTP_PROXY, which under CGI is a visitor's header. Elsewhere it is meant.
        _ => first(&["http_proxy", "all_proxy", "ALL_PROXY"])
            .or_else(|| first(&["HTTP_PROXY"]).filter(|_| read("REQUEST_METHOD").is_none())),
    };
    let Some((name, address)) = setting else { return Ok(None) };
    // The address is not shown, since it may hold a password.
    let proxy = Proxy::new(address.trim()).map_err(|_| {
        let cause = format!("{name} is not the URL of an http, https, socks4 or socks5 proxy");
        Error::new(ErrorCode::BadArgument, cause)
    })?;
    Ok(Some((proxy, name)))
}

/// Whether an entry of `no_proxy` is this host, a domain above it, or a network that it is in.
fn covers(entry: &str, host: &str) -> bool {
    let bare = |text: &str| text.trim_matches(['[', ']', '.']).to_ascii_lowercase();
    if let Some(start) = entry.strip_suffix('*') {
        return bare(host).starts_with(&start.to_ascii_lowercase());
    }
    let (entry, host) = (bare(entry.trim_start_matches('*')), bare(host));
    match host.parse() {
        Ok(address) => network_holds(&entry, address) == Some(true),
        Err(_) => host == entry || host.ends_with(&format!(".{entry}")),
    }
}

fn network_holds(network: &str, address: IpAddr) -> Option<bool> {
    Some(match network.parse::<ipnet::IpNet>() {
        Ok(network) => network.contains(&address),
        Err(_) => network.parse::<IpAddr>().ok()? == address,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn variable(url: &str, environment: &str) -> Result<Option<&'static str>> {
        let read = |name: &str| {
            let mut settings = environment.split(';').filter_map(|one| one.split_once('='));
            settings.find(|(own, _)| *own == name).map(|(_, value)| value.to_owned())
        };
        Ok(proxy_for(&url.parse().unwrap(), read)?.map(|(_, name)| name))
    }

    #[test]
    fn the_scheme_comes_before_all_and_lower_case_before_upper() {
        for (url, environment, expected) in [
            ("https://a.test", "ALL_PROXY=p;HTTPS_PROXY=p;https_proxy=p", Some("https_proxy")),
            ("https://a.test", "all_proxy=p;HTTPS_PROXY=p;https_proxy=", Some("HTTPS_PROXY")),
            ("https://a.test", "http_proxy=p;ALL_PROXY=socks5h://p", Some("ALL_PROXY")),
            ("https://a.test", "http_proxy=p", None),
            ("http://a.test", "ALL_PROXY=p;https_proxy=p;http_proxy=p:8", Some("http_proxy")),
            ("http://a.test", "https_proxy=p", None),
            ("http://a.test", "HTTP_PROXY=p", Some("HTTP_PROXY")),
            ("http://a.test", "HTTP_PROXY=p;REQUEST_METHOD=GET", None),
            ("http://localhost:7227", "http_proxy=p", None),
            ("http://[::1]:7227", "http_proxy=p", None),
        ] {
            assert_eq!(variable(url, environment).unwrap(), expected, "{url} with {environment}");
        }
    }

    #[test]
    fn no_proxy_takes_domains_and_networks() {
        for (list, host, is_exempt) in [
            ("*", "a.test", true),
            ("b.test, A.test", "www.a.TEST.", true),
            (".a.test", "a.test", true),
            ("*.a.test", "www.a.test", true),
            ("a.test", "nota.test", false),
            (",", "a.test", false),
            ("192.0.2.0/25", "192.0.2.127", true),
            ("192.0.2.0/25", "192.0.2.128", false),
            ("192.0.2.*", "192.0.2.7", true),
            ("2.7", "192.0.2.7", false),
            ("2001:db8::/32", "[2001:db8::1]", true),
            ("2001:db8:0::1", "[2001:db8::1]", true),
        ] {
            let found =
                variable(&format!("http://{host}"), &format!("all_proxy=p;no_proxy={list}"));
            assert_eq!(found.unwrap().is_none(), is_exempt, "{host} with {list}");
        }
    }

    #[test]
    fn a_proxy_that_cannot_be_used_is_an_error_that_keeps_its_password() {
        let error = variable("http://a.test", "http_proxy=ftp://me:secret@p;all_proxy=p");
        let said = error.unwrap_err().to_string();
        assert!(said.contains("http_proxy") && !said.contains("secret"), "{said}");
    }
}

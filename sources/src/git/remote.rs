//! Derives the web address of a commit from a repository's remote.

use super::command::Git;
use rscas_core::Result;

/// The link template for `origin`, or else for the first remote, if that is on a known forge.
pub(super) fn link_template(git: &Git) -> Result<Option<String>> {
    let settings = git.lines(&["config", "--list"], "")?;
    let remotes: Vec<_> = settings
        .iter()
        .filter_map(|line| line.strip_prefix("remote.")?.split_once(".url="))
        .collect();
    let remote = remotes.iter().find(|(name, _)| *name == "origin").or(remotes.first());
    Ok(remote.and_then(|(_, url)| commit_page(url)))
}

/// Only the host and the project's path are kept, so no credential reaches the index.
fn commit_page(url: &str) -> Option<String> {
    let (scheme, (authority, project)) = match url.split_once("://") {
        Some((scheme, rest)) => (scheme, rest.split_once('/')?),
        None => ("ssh", url.split_once(':')?),
    };
    let address = authority.rsplit('@').next()?.to_ascii_lowercase();
    let (host, port) = address.split_once(':').unwrap_or((&address, ""));
    let project = project.split(['?', '#']).next()?.trim_matches('/');
    let project = project.strip_suffix(".git").unwrap_or(project);
    let is_tame = |text: &str| {
        text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-._~/".contains(&byte))
    };
    if !is_tame(host) || !is_tame(port) || !is_tame(project) || !project.contains('/') {
        return None;
    }
    let page = match host {
        "github.com" | "www.github.com" | "ssh.github.com" => {
            return Some(format!("https://github.com/{project}/commit/{{ref}}"));
        }
        "bitbucket.org" | "altssh.bitbucket.org" => {
            return Some(format!("https://bitbucket.org/{project}/commits/{{ref}}"));
        }
        "codeberg.org" | "git.sr.ht" => "commit",
        _ if host.starts_with("gitea.") || host.starts_with("forgejo.") => "commit",
        _ if host.starts_with("gitlab.") => "-/commit",
        _ => return None,
    };
    // The port of an SSH remote is not that of the web site.
    let (scheme, site) =
        if matches!(scheme, "http" | "https") { (scheme, &address[..]) } else { ("https", host) };
    Some(format!("{scheme}://{site}/{project}/{page}/{{ref}}"))
}

#[cfg(test)]
mod tests {
    use super::commit_page;

    #[test]
    fn every_spelling_of_a_remote_gives_the_page_without_credentials() {
        for url in [
            "https://github.com/owner/project",
            "https://user:secret@github.com/owner/project.git/",
            "https://us@er:secret@GitHub.com/owner/project.git?token=secret",
            "git@github.com:owner/project.git",
            "ssh://git@ssh.github.com:443/owner/project.git",
        ] {
            let expected = "https://github.com/owner/project/commit/{ref}";
            assert_eq!(commit_page(url).as_deref(), Some(expected), "{url}");
        }
        assert_eq!(
            commit_page("ssh://git@gitlab.example.org:2222/group/team/project.git").as_deref(),
            Some("https://gitlab.example.org/group/team/project/-/commit/{ref}")
        );
    }

    #[test]
    fn each_forge_has_its_own_page() {
        for (url, page) in [
            ("git@codeberg.org:a/b.git", "https://codeberg.org/a/b/commit/{ref}"),
            (
                "https://gitea.example.org:3000/a/b",
                "https://gitea.example.org:3000/a/b/commit/{ref}",
            ),
            ("https://me@bitbucket.org/a/b.git", "https://bitbucket.org/a/b/commits/{ref}"),
            ("git@git.sr.ht:~a/b", "https://git.sr.ht/~a/b/commit/{ref}"),
        ] {
            assert_eq!(commit_page(url).as_deref(), Some(page));
        }
    }

    #[test]
    fn other_remotes_give_none() {
        for url in [
            "/srv/git/project.git",
            "https://example.org/github.com/project",
            "https://github.com.example.org/owner/project",
            "https://gitlab.user:sec/ret@example.org/owner/project",
            "https://github.com/owner/<b>",
        ] {
            assert_eq!(commit_page(url), None, "{url}");
        }
    }
}

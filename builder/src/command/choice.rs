//! Parses a flag into an enum of the library, which knows nothing of clap.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// Takes one of these names, lists them in the help, and gives what it stands for.
pub(super) fn one_of<T: Copy + Send + Sync + 'static, const N: usize>(
    choices: [(impl Into<PossibleValue>, T); N],
) -> impl TypedValueParser<Value = T> {
    let choices = choices.map(|(name, meaning)| (name.into(), meaning));
    PossibleValuesParser::new(choices.iter().map(|(name, _)| name.clone())).try_map(move |given| {
        let chosen = choices.iter().find(|(name, _)| name.matches(&given, false));
        chosen.map(|&(_, meaning)| meaning).ok_or("it is none of the choices")
    })
}

//! What may stand beside a number: a currency, or a unit of size.

/// Signs and the usual codes of ISO 4217. A longer one stands before any that it begins or ends in.
const CURRENCIES: &str = "US$ CA$ AU$ NZ$ HK$ R$ A$ C$ $ € £ ¥ ₹ ₩ ₽ ₺ ₪ ￥ zł Kč kr \
    AED ARS AUD BDT BGN BRL CAD CHF CLP CNY COP CZK DKK EGP EUR GBP HKD HUF IDR ILS INR ISK JPY \
    KES KRW KWD KZT MAD MXN MYR NGN NOK NZD PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TRY \
    TWD UAH USD VND ZAR";

/// The currency at either end of `text`, and the rest.
pub(super) fn currency_of(text: &str) -> Option<(&'static str, &str)> {
    let is_digit = |character: char| character.is_ascii_digit();
    if text.starts_with(is_digit) && text.ends_with(is_digit) || !text.contains(is_digit) {
        return None;
    }
    let (currency, rest) = CURRENCIES.split(' ').find_map(|currency| {
        Some((currency, text.strip_prefix(currency).or_else(|| text.strip_suffix(currency))?))
    })?;
    let same = [("EUR", "€"), ("GBP", "£"), ("US$", "USD")];
    Some((same.iter().find(|(code, _)| *code == currency).map_or(currency, |(_, own)| own), rest))
}

/// What a size's letters multiply by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Base {
    /// `KiB`, and plain bytes.
    Binary,
    /// `KB`.
    Decimal,
    /// `K`, as `du -h` writes 1,024.
    Letter,
    /// `k`, as `du --si` writes 1,000.
    SmallLetter,
}

/// The unit at the end of `text` as a base and its power, and the rest.
pub(super) fn size_unit_of(text: &str) -> Option<((Base, i32), &str)> {
    let rest = text.trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
    let unit = &text[rest.len()..];
    let first = unit.chars().next()?;
    if ["B", "bytes", "Bytes", "byte", "Byte"].contains(&unit) {
        return Some(((Base::Binary, 0), rest));
    }
    let power = "KMGTP".find(first.to_ascii_uppercase())? as i32 + 1;
    let base = match &unit[1..] {
        "iB" | "i" => Base::Binary,
        "B" | "b" | "Byte" | "Bytes" => Base::Decimal,
        "" if first == 'k' => Base::SmallLetter,
        "" if first.is_ascii_uppercase() => Base::Letter,
        _ => return None,
    };
    Some(((base, power), rest))
}

//! Values, and their ordinals: unsigned integers that sort as the values do.

const SIGN: u64 = 1 << 63;

/// The type of every value in one index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueType {
    /// A signed 64-bit integer.
    Int,
    /// A finite 64-bit float.
    Float,
    /// Whole seconds since 1970-01-01T00:00:00Z.
    Time,
}

impl ValueType {
    /// `int`, `float` or `time`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Int => "int",
            Self::Float => "float",
            Self::Time => "time",
        }
    }
}

/// The value of a key.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
#[non_exhaustive]
pub enum Value {
    /// A signed 64-bit integer.
    Int(i64),
    /// A finite 64-bit float.
    Float(f64),
    /// Whole seconds since 1970-01-01T00:00:00Z.
    Time(i64),
}

impl Value {
    /// The type of this value.
    pub fn value_type(self) -> ValueType {
        match self {
            Self::Int(_) => ValueType::Int,
            Self::Float(_) => ValueType::Float,
            Self::Time(_) => ValueType::Time,
        }
    }
}

/// Converts between a value and its ordinal, which is how an index stores it.
pub trait Ordinal {
    /// The unsigned number that sorts as this value does.
    fn ordinal(self) -> u64;

    /// The value of this type that has this ordinal.
    fn from_ordinal(value_type: ValueType, ordinal: u64) -> Self;
}

impl Ordinal for Value {
    #[inline]
    fn ordinal(self) -> u64 {
        match self {
            Self::Int(number) | Self::Time(number) => number as u64 ^ SIGN,
            Self::Float(number) => {
                // Adding zero turns -0.0 into 0.0, so that equal numbers are one key.
                let bits = (number + 0.0).to_bits();
                if bits & SIGN == 0 { bits | SIGN } else { !bits }
            }
        }
    }

    #[inline]
    fn from_ordinal(value_type: ValueType, ordinal: u64) -> Self {
        match value_type {
            ValueType::Int => Self::Int((ordinal ^ SIGN) as i64),
            ValueType::Time => Self::Time((ordinal ^ SIGN) as i64),
            ValueType::Float if ordinal & SIGN == 0 => Self::Float(f64::from_bits(!ordinal)),
            ValueType::Float => Self::Float(f64::from_bits(ordinal ^ SIGN)),
        }
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Self {
        Self::Int(number)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Float(number)
    }
}

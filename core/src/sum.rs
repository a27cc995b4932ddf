//! Sums that are exact, so that no plan, level or order of adding changes one.
//!
//! Floats are added as one long fixed-point number, and rounded once, when the sum is given.

use crate::error::ensure;
use crate::format::{Cursor, push_varint};
use crate::value::Ordinal;
use crate::{Result, Value, ValueType};

/// The sum of some values.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
#[non_exhaustive]
pub enum Sum {
    /// Of integers, exactly.
    Int(i128),
    /// Of floats: the float nearest to their exact sum, which may be infinite.
    Float(f64),
}

const DIGIT_BITS: usize = 32;
/// The unit of digit 0 is the least float, two to the power of minus this.
const LEAST_EXPONENT: i32 = 1074;
/// Floats span 2,098 bits, and a count adds 53.
const MAX_DIGITS: usize = 68;
/// A stored integer's first varint has two flags and so many bits of it.
const LOW_BITS: u32 = 62;

/// A sum that is being added up, of integers or else of floats.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Exact {
    whole: i128,
    /// The place of the first digit.
    low: usize,
    /// Each is so much wider than its place that carrying can wait until the end.
    digits: Vec<i128>,
}

impl Exact {
    /// The sum of one value.
    pub fn of(value_type: ValueType, ordinal: u64) -> Self {
        let mut sum = Self::default();
        sum.add_value(value_type, ordinal);
        sum
    }

    /// Takes in one value.
    #[inline]
    pub fn add_value(&mut self, value_type: ValueType, ordinal: u64) {
        match Value::from_ordinal(value_type, ordinal) {
            Value::Int(number) | Value::Time(number) => {
                self.whole = self.whole.wrapping_add(number.into());
            }
            Value::Float(number) => self.add_float(number),
        }
    }

    fn add_float(&mut self, number: f64) {
        let (exponent, fraction) = (number.to_bits() >> 52 & 0x7ff, number.to_bits() << 12 >> 12);
        let shift = exponent.saturating_sub(1) as usize;
        let size = i128::from(fraction | u64::from(exponent > 0) << 52) << (shift % DIGIT_BITS);
        self.add_digit(shift / DIGIT_BITS, if number < 0.0 { -size } else { size });
    }

    fn add_digit(&mut self, place: usize, amount: i128) {
        if amount == 0 {
            return;
        }
        if self.digits.is_empty() {
            self.low = place;
        }
        while place < self.low {
            self.digits.insert(0, 0);
            self.low -= 1;
        }
        let at = place - self.low;
        self.digits.resize(self.digits.len().max(at + 1), 0);
        self.digits[at] = self.digits[at].wrapping_add(amount);
    }

    /// Takes in another sum.
    #[inline]
    pub fn add(&mut self, other: &Self) {
        self.whole = self.whole.wrapping_add(other.whole);
        for (at, &digit) in other.digits.iter().enumerate() {
            self.add_digit(other.low + at, digit);
        }
    }

    /// Its remainder, in units of the least float if it is of floats. Those of sums add up.
    pub fn residue(&self, modulus: u64) -> u128 {
        let reduced = |number: i128| number.rem_euclid(modulus.into());
        let digits = self.digits.iter().rev().chain(std::iter::repeat_n(&0, self.low));
        let floats =
            digits.fold(0, |above, &digit| reduced((above << DIGIT_BITS) + reduced(digit)));
        reduced(floats + reduced(self.whole)) as u128
    }

    /// The memory that it takes.
    /// Whether two sums have one value. Their bytes are compared, which depend on that alone.
    pub fn equals(&self, other: &Self) -> bool {
        let [own, other] = [self, other].map(|sum| {
            let mut bytes = Vec::new();
            sum.write(&mut bytes);
            bytes
        });
        own == other
    }

    pub(crate) fn weight(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.digits[..])
    }

    /// Whether the floats' sum is negative, the place of its size's first digit, and those digits,
    /// with no zero at either end.
    fn carried(&self) -> (bool, usize, Vec<u32>) {
        let mut is_negative = false;
        loop {
            let (mut size, mut carry) = (Vec::new(), 0i128);
            // Four more places take the widest carry.
            for &digit in self.digits.iter().chain(&[0; 4]) {
                carry = carry.wrapping_add(if is_negative { digit.wrapping_neg() } else { digit });
                size.push(carry as u32);
                carry >>= DIGIT_BITS;
            }
            if carry == 0 || is_negative {
                while size.pop_if(|digit| *digit == 0).is_some() {}
                let zeros = size.iter().take_while(|&&digit| digit == 0).count();
                return (is_negative, self.low + zeros, size.split_off(zeros));
            }
            is_negative = true;
        }
    }

    /// The sum as users get it.
    pub fn rounded(&self, value_type: ValueType) -> Sum {
        if value_type != ValueType::Float {
            return Sum::Int(self.whole);
        }
        let (is_negative, low, size) = self.carried();
        // Three digits have more bits than a float. Those below only break a tie.
        let dropped = size.len().saturating_sub(3);
        let top = size[dropped..].iter().rev().fold(0, |top, &d| top << DIGIT_BITS | u128::from(d));
        let nearest = (top | u128::from(dropped > 0)) as f64;
        let exponent = ((low + dropped) * DIGIT_BITS) as i32 - LEAST_EXPONENT;
        // In halves, since the whole power of two may be no float.
        let power = |exponent: i32| f64::from_bits(((exponent + 1023) as u64) << 52);
        let size = nearest * power(exponent / 2) * power(exponent - exponent / 2);
        Sum::Float(if is_negative { -size } else { size })
    }

    /// Appends its bytes, which depend on its value alone.
    pub fn write(&self, out: &mut Vec<u8>) {
        let (is_negative, low, size) =
            if self.digits.is_empty() { Default::default() } else { self.carried() };
        if size.is_empty() {
            let zigzag = (self.whole << 1 ^ self.whole >> 127) as u128;
            let high = (zigzag >> LOW_BITS) as u64;
            push_varint(out, (zigzag as u64) << 2 | u64::from(high > 0) << 1);
            if high > 0 {
                push_varint(out, high);
            }
            return;
        }
        push_varint(out, (low as u64) << 2 | u64::from(is_negative) << 1 | 1);
        push_varint(out, size.len() as u64);
        size.into_iter().for_each(|digit| push_varint(out, digit.into()));
    }

    /// Reads what [`Self::write`] wrote.
    pub fn read(cursor: &mut Cursor) -> Result<Self> {
        let (first, mut sum) = (cursor.varint()?, Self::default());
        let (number, flag) = (first >> 2, first & 2 != 0);
        if first & 1 == 0 {
            let high = if flag { cursor.varint()? } else { 0 };
            let zigzag = i128::from(high) << LOW_BITS | i128::from(number);
            sum.whole = zigzag >> 1 ^ -(zigzag & 1);
            return Ok(sum);
        }
        ensure(number < MAX_DIGITS as u64, "a sum is out of range")?;
        for at in 0..cursor.count(MAX_DIGITS - number as usize)? {
            let digit = cursor.count(u32::MAX as usize)? as i128;
            sum.add_digit(number as usize + at, if flag { -digit } else { digit });
        }
        Ok(sum)
    }
}

impl<'a> std::iter::Sum<&'a Self> for Exact {
    fn sum<I: Iterator<Item = &'a Self>>(sums: I) -> Self {
        let mut all = Self::default();
        sums.for_each(|one| all.add(one));
        all
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    /// Adds the values in two halves, one of which goes through its bytes.
    fn total(values: &[Value]) -> (Sum, Vec<u8>) {
        let (value_type, mut halves) =
            (values[0].value_type(), [Exact::default(), Exact::default()]);
        for (at, value) in values.iter().enumerate() {
            halves[at % 2].add_value(value_type, value.ordinal());
        }
        let ([mut all, other], mut bytes) = (halves, Vec::new());
        other.write(&mut bytes);
        all.add(&Exact::read(&mut Cursor(&bytes)).unwrap());
        bytes.clear();
        all.write(&mut bytes);
        (all.rounded(value_type), bytes)
    }

    fn of_floats(floats: &[f64]) -> Sum {
        total(&floats.iter().map(|&float| Value::Float(float)).collect::<Vec<_>>()).0
    }

    #[test]
    fn sums_have_these_bytes() {
        assert_eq!(total(&[5.into(), (-8).into()]), (Sum::Int(-3), b"\x14".to_vec()));
        let wide = total(&[i64::MAX.into(), i64::MAX.into(), 2.into()]);
        assert_eq!(wide, (Sum::Int(1 << 64), b"\x02\x08".to_vec()));
        let float = total(&[0.5.into(), (-2.0).into()]);
        assert_eq!(float, (Sum::Float(-1.5), b"\x87\x01\x01\x80\x80\x18".to_vec()));
    }

    #[test]
    fn floats_are_rounded_once() {
        assert_eq!(of_floats(&[0.1; 10]), Sum::Float(1.0));
        assert_eq!(of_floats(&[1e308, 1e308, 5e-324, -1e308, -1e308]), Sum::Float(5e-324));
        assert_eq!(of_floats(&[f64::MAX, f64::MAX]), Sum::Float(f64::INFINITY));
        assert_eq!(of_floats(&[1.0, f64::EPSILON / 2.0]), Sum::Float(1.0));
        assert_eq!(of_floats(&[1.0, f64::EPSILON / 2.0, 1e-300]), Sum::Float(1.0 + f64::EPSILON));
        assert_eq!(of_floats(&[2.5, -2.5]), Sum::Float(0.0));
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        /// The processor rounds the sum of two floats correctly, whatever cancels beside them.
        #[test]
        fn two_floats_add_as_the_processor_does(a: f64, near in -60..60, b: f64, other: f64) {
            for b in [b, a * 1.1f64.powi(near), -a * 1.9f64.powi(near)] {
                if b.is_finite() {
                    prop_assert_eq!(of_floats(&[other, a, b, -other]), Sum::Float(a + b));
                }
            }
        }
    }
}

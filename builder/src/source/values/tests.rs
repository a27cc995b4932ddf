//! Spellings of numbers and dates.

//! Medians, quantiles and shares.

/// The value below which this share of the values lies.
pub fn quantile<T: PartialOrd + Copy>(
    values: impl IntoIterator<Item = T>,
    share: f32,
) -> Option<T> {
    ranked(values, |count| (count as f32 * share) as usize)
}

/// Of an even number of values, the higher of the middle two.
pub fn median<T: PartialOrd + Copy>(values: impl IntoIterator<Item = T>) -> Option<T> {
    ranked(values, |count| count / 2)
}

/// The value at a rank from 0, which is chosen from the number of values. NaN ranks last.
pub fn ranked<T: PartialOrd + Copy>(
    values: impl IntoIterator<Item = T>,
    rank: impl FnOnce(usize) -> usize,
) -> Option<T> {
    let mut values: Vec<T> = values.into_iter().collect();
    let last = values.len().checked_sub(1)?;
    let is_nan = |value: &T| value.partial_cmp(value).is_none();
    let order = |a: &T, b: &T| {
        a.partial_cmp(b)
            .unwrap_or_else(|| is_nan(a).cmp(&is_nan(b)))
    };
    Some(
        *values
            .select_nth_unstable_by(rank(last + 1).min(last), order)
            .1,
    )
}

/// The share of the items that pass the test; 0 if there are none.
pub fn share<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> bool) -> f32 {
    let (passed, all) = items.into_iter().fold((0, 0), |(passed, all), item| {
        (passed + u32::from(test(item)), all + 1)
    });
    passed as f32 / all.max(1) as f32
}

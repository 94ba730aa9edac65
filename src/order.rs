//! Stable sorting that shares one copy of the standard library's sort. `slice::sort_by` writes some 4 kB of code for
//! each call, so `.clippy.toml` sends every call here.

use std::cmp::Ordering;

pub trait Order<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        for (a, b) in swaps(self.len(), &|a, b| compare(&self[a], &self[b])) {
            self.swap(a, b);
        }
    }
}

/// `collect` for a `BTreeMap` or its kin, whose own sorts the items first. Of equal keys the last is kept, as there.
pub fn gathered<M: Default + Extend<T>, T>(items: impl Iterator<Item = T>) -> M {
    let mut map = M::default();
    map.extend(items);
    map
}

/// The exchanges that put a list in order.
#[expect(clippy::disallowed_methods)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut source: Vec<usize> = (0..count).collect();
    source.sort_by(|&a, &b| compare(a, b));
    let mut swaps = Vec::new();
    for start in 0..count {
        // Each place of a cycle takes its item, and passes on the one from the start.
        let mut place = start;
        while source[place] != place {
            let from = std::mem::replace(&mut source[place], place);
            if from != start {
                swaps.push((place, from));
                place = from;
            }
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #[test]
        #[expect(clippy::disallowed_methods)]
        fn agrees_with_the_standard_stable_sort(mut items: Vec<(bool, bool, u8)>) {
            let mut expected = items.clone();
            expected.sort_by_key(|item| (item.0, item.1));
            items.order_by_key(|item| (item.0, item.1));
            proptest::prop_assert_eq!(items, expected);
        }
    }
}

//! The few duties that a pump is ordered by.

/// A flow less than this many times another is the same to a pump.
const SAME_FLOW: f64 = 1.01;

/// Of some `[flow_l_s, head_m]`, the corners of their upper hull from `first`, which has the most head, to the largest
/// flow. A curve that falls ever more steeply, and clears these, clears them all. The largest flow at the most head
/// would do that too, but is a larger pump than any shift needs or the motor is sized for.
pub fn corners(first: [f64; 2], duties: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let (mut corners, mut last) = (Vec::new(), first);
    loop {
        let slope = |duty: &[f64; 2]| (duty[1] - last[1]) / (duty[0] - last[0]);
        let further = duties.iter().filter(|duty| duty[0] > SAME_FLOW * last[0]);
        let next = further.max_by(|a, b| slope(a).total_cmp(&slope(b)).then(a[0].total_cmp(&b[0])));
        if next.is_none_or(|next| next[1] < last[1]) {
            corners.push(last);
        }
        let Some(&next) = next else { return corners };
        last = next;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn a_duty_is_listed_only_if_the_others_do_not_cover_it() {
        // The line between the ends has 50 m at 15 L/s.
        let (high, large) = ([10.0, 60.0], [20.0, 40.0]);
        assert_eq!(corners(high, &[large, [15.0, 55.0], high]), [high, [15.0, 55.0], large]);
        assert_eq!(corners(high, &[large, [15.0, 50.0], [15.0, 45.0], [20.0, 30.0], [5.0, 59.0], high]), [high, large]);
        assert_eq!(corners(high, &[high, [20.0, 60.0]]), [[20.0, 60.0]]);
        assert_eq!(corners(high, &[high, [10.05, 50.0]]), [high]);
        assert_eq!(corners([0.0, 0.0], &[[0.0, 0.0]]), [[0.0, 0.0]]);
    }

    proptest! {
        #[test]
        fn a_parabola_that_clears_the_corners_clears_every_duty(
            duties in prop::collection::vec((1..60, 10.0..90.0), 1..12),
            droop in 0.0..0.05,
        ) {
            let duties: Vec<[f64; 2]> = duties.into_iter().map(|(flow, head)| [f64::from(flow), head]).collect();
            let first = duties.iter().copied().fold([0.0; 2], |most, duty| if duty[1] > most[1] { duty } else { most });
            let shut_off = |duties: &[[f64; 2]]| duties.iter().map(|[q, h]| h + droop * q * q).fold(0.0, f64::max);
            prop_assert_eq!(shut_off(&corners(first, &duties)), shut_off(&duties));
        }
    }
}

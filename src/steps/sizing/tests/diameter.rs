use super::*;
use crate::steps::lateral::simulate;
use crate::steps::sizing::diameter::{Criterion, Reason, curve, curve_while};
use crate::steps::sizing::trial::{in_one_pipe, is_starved, throttling};
use std::cell::Cell;

#[test]
fn no_bore_of_a_fine_scan_beats_the_recommended_one() {
    let mut reasons = Vec::new();
    for seed in 0..150 {
        let (lateral, water) = sprinklers(&mut Dice::new(seed), 2 + seed % 14);
        let found = curve(&lateral, water, &[]);
        assert_crosses(&found);
        let scan = (0..300).map(|step| 15.0 * 1.01_f64.powi(step)).filter_map(|bore_mm| {
            let result = simulate(&in_one_pipe(&lateral, lateral.sections[0].pipe.with_bore(bore_mm)), water).ok()?;
            (!is_starved(&result) && throttling(&lateral, &result.warnings) == 0.0).then_some((bore_mm, result))
        });
        let scan: Vec<_> = scan.collect();
        let smallest = scan.iter().find(|(_, result)| match found.criterion {
            Criterion::HeadVariation { limit_percent } => result.head_variation_percent.unwrap() <= limit_percent,
            Criterion::WorkingRange { lowest_head_m, highest_head_m, .. } => {
                result.lowest_head_m >= lowest_head_m - 1e-5
                    && result.highest_head_m <= highest_head_m
                    && result.sections[0].highest_velocity_m_s <= 2.5
            }
        });
        let recommended = found.recommended;
        match (recommended.reason, recommended.diameter_mm) {
            (Reason::LeastVariation, _) => {
                let least = recommended.figures.unwrap().head_variation_percent.unwrap();
                assert!(scan.iter().all(|(_, it)| it.head_variation_percent.unwrap() > least - 0.1), "seed {seed}");
            }
            (_, Some(bore_mm)) => assert!((0.9997..1.0101).contains(&(smallest.unwrap().0 / bore_mm)), "seed {seed}"),
            (_, None) => assert!(smallest.is_none(), "seed {seed}"),
        }
        reasons.push(recommended.reason);
    }
    use Reason::*;
    for reason in [SmallestWithinLimit, LeastVariation, SmallestWithinWorkingRange, NoBoreWithinLimit] {
        assert!(reasons.contains(&reason), "{reason:?}");
    }
}

#[test]
fn starved_bores_are_gaps() {
    // The line rises 3 m. With 4 m at the inlet the narrow bores lose the spare metre; with 2 m no bore serves.
    let mut lateral = Lateral { target: Some(Target::InletHeadM(4.0)), ..drip_line(200, 5.0) };
    lateral.outlet.compensates_from_m = Some(0.5);
    let points = curve(&lateral, Water::default(), &[]).points;
    assert!(points[0].figures.is_none() && points.last().unwrap().figures.is_some());
    lateral.target = Some(Target::InletHeadM(2.0));
    assert_eq!(curve(&lateral, Water::default(), &[]).recommended.reason, Reason::NothingSolves);
}

#[test]
fn stocked_pipes_in_range_are_judged_with_their_own_class() {
    // SDR 41 is rated at 25.5 m, below the sprinklers' 35 m.
    let found = curve(&Lateral::starter(), Water::default(), &stock(&[16.0, 75.0, 400.0], &[41.0, 17.0]));
    let verdicts: Vec<_> =
        found.stocked.iter().map(|it| (&*it.pipe.class, it.figures.as_ref().unwrap().passes)).collect();
    assert_eq!(verdicts, [("SDR 17", true), ("SDR 41", false)]);
}

#[test]
fn a_curve_that_is_stopped_anywhere_is_not_given() {
    let (lateral, water, pipes) = (Lateral::starter(), Water::default(), stock(&[63.0, 75.0], &[17.0]));
    let asked = Cell::new(0);
    let refusing = |refused: u32| {
        asked.set(0);
        curve_while(&lateral, water, &pipes, &|| asked.replace(asked.get() + 1) != refused)
    };
    assert_eq!(refusing(u32::MAX), Some(curve(&lateral, water, &pipes)));
    assert!(asked.get() > 30);
    for refused in 0..asked.get() {
        assert_eq!((refusing(refused), asked.get()), (None, refused + 1));
    }
}

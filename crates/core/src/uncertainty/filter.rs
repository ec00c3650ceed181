//! First order decay as a recurrence that draws with different delays can share:
//! methane(y) = kept · methane(y − 1) + Σ weight(age) · input(y − age).

use std::array::from_fn;
use std::f64::consts::LN_2;

use super::batch::{LANES, Lanes, ZERO};

/// Enough for the longest delay of five years.
const MAX_TAPS: usize = 7;

pub struct Filter {
    kept: Lanes,
    weights: [Lanes; MAX_TAPS],
    /// The ages whose weight is not zero in every draw.
    ages: std::ops::Range<usize>,
}

impl Filter {
    /// Each year's input, times `scale`, counts in that year alone.
    pub fn immediate(scale: &Lanes) -> Self {
        Self { kept: ZERO, weights: from_fn(|age| if age == 0 { *scale } else { ZERO }), ages: 0..1 }
    }

    /// The half-life is in years and the delay in months.
    pub fn decaying(scale: &Lanes, half_life: &Lanes, delay: &Lanes) -> Self {
        let (mut kept, mut weights) = (ZERO, [ZERO; MAX_TAPS]);
        let (mut first, mut last) = (MAX_TAPS, 0);
        for lane in 0..LANES {
            let (k, start) = (LN_2 / half_life[lane], 0.5 + delay[lane] / 12.0);
            let lag = start as usize;
            let kept_at_first = libm::exp(-k * (lag as f64 + 1.0 - start));
            kept[lane] = libm::exp(-k);
            weights[lag][lane] = (1.0 - kept_at_first) * scale[lane];
            weights[lag + 1][lane] = (kept_at_first - kept[lane]) * scale[lane];
            (first, last) = (first.min(lag), last.max(lag + 1));
        }
        Self { kept, weights, ages: first..last + 1 }
    }

    /// Adds each year's methane to `generated`.
    pub fn add(&self, input: &[f64], generated: &mut [Lanes]) {
        let (fed, fading) = generated.split_at_mut(generated.len().min(input.len() + self.ages.end));
        let mut methane = match self.ages.len() {
            1 => self.feed::<1>(self.ages.start, input, fed),
            2 => self.feed::<2>(self.ages.start, input, fed),
            3 => self.feed::<3>(self.ages.start, input, fed),
            _ => self.feed::<MAX_TAPS>(0, input, fed),
        };
        for sum in fading {
            for lane in 0..LANES {
                methane[lane] *= self.kept[lane];
                sum[lane] += methane[lane];
            }
        }
    }

    /// Returns the last year's methane. With a fixed number of ages, each year is one straight run of SIMD.
    fn feed<const TAPS: usize>(&self, youngest: usize, input: &[f64], generated: &mut [Lanes]) -> Lanes {
        let weights: [Lanes; TAPS] = from_fn(|tap| self.weights[youngest + tap]);
        let mut methane = ZERO;
        for (year, sum) in generated.iter_mut().enumerate() {
            let inputs: [f64; TAPS] =
                from_fn(|tap| input.get(year.wrapping_sub(youngest + tap)).copied().unwrap_or(0.0));
            for lane in 0..LANES {
                let mut next = methane[lane] * self.kept[lane];
                for tap in 0..TAPS {
                    next += weights[tap][lane] * inputs[tap];
                }
                methane[lane] = next;
                sum[lane] += next;
            }
        }
        methane
    }
}

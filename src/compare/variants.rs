//! Where white space can be laid out in more than one way, the sides are compared in each.

use super::{matching::sides_match, model::Model};
use crate::base::error::Result;

/// One way to lay both sides out.
#[derive(Clone, Copy, Default)]
pub struct Variant {
    /// Both sides are laid out in the actual side's styles, or else in the expected side's.
    pub has_expected_styles: bool,
    /// An optional break before text that starts with a space is nothing, or else it is that space.
    pub breaks_are_spaces: bool,
}

/// How far apart the sides are in the variant that decides, with what was found there. Zero means equal.
///
/// Optional breaks may be read either way, so the nearer reading decides. White space counts if it counts in the styles
/// of either side, so of those the further decides. `enough` is a distance past which the caller has no interest.
pub fn decide<'a, Found>(
    build: &dyn Fn(Variant) -> Result<Model<'a>>,
    measure: &dyn Fn(&Model<'a>) -> Result<(usize, Found)>,
    enough: usize,
) -> Result<(usize, Found, Model<'a>)> {
    let nearer = |model: Model<'a>| -> Result<_> {
        let (distance, found) = measure(&model)?;
        if distance > 0 && model.has_yielded_breaks {
            let spaced = build(Variant { breaks_are_spaces: true, ..model.variant })?;
            let (other, found) = measure(&spaced)?;
            if other < distance {
                return Ok((other, found, spaced));
            }
        }
        Ok((distance, found, model))
    };
    let own = nearer(build(Variant::default())?)?;
    if own.0 >= enough || !own.2.has_two_styles {
        return Ok(own);
    }
    let other = nearer(build(Variant { has_expected_styles: true, ..Variant::default() })?)?;
    Ok(if other.0 > own.0 { other } else { own })
}

/// The verdict, and the model that gave it.
pub fn are_equal<'a>(build: &dyn Fn(Variant) -> Result<Model<'a>>) -> Result<(bool, Model<'a>)> {
    let measure = |model: &Model| Ok((usize::from(!sides_match(model)?), ()));
    decide(build, &measure, 1).map(|(distance, (), model)| (distance == 0, model))
}

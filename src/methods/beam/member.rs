//! The beam as a code sees it: its supports, its restraints, and the segments between them.

use super::{input::Beam, layout::Supports, load::Action};
use crate::codes::{
    Bay, Case, Flange, Hold, Length, Member, Restraint, Root, Seating, Segment, SegmentEnd, Support, Tip,
};
use crate::error::Result;
use crate::quantity::units::M;
use crate::section::Shape;
use crate::trace::{Calc, Given};

/// No end fixity gives a shorter effective length, so one below this implies restraints within the span.
const SHORTEST_WITHOUT_RESTRAINTS: f64 = 0.7;

pub fn describe<'a>(calc: &Calc, beam: &'a Beam) -> Result<Member<'a>> {
    let (layout, lateral) = (&beam.layout, &beam.lateral);
    let last = layout.nodes.len() - 1;
    let is_open = !beam.design.section.is_hollow();
    // It also bears on the elastic critical moment, for a code that works that out.
    let bears_on_buckling = beam.design.facts.analyses_buckling && lateral.is_by_ends();
    let warping_fixed =
        if is_open && (beam.has_torsion() || bears_on_buckling) { beam.warping_fixed()? } else { [false; 2] };
    let support = |node: usize| {
        let side = [0, last].iter().position(|end| *end == node);
        let is_root = (node == 1 && layout.has_overhang[0]) || (node + 1 == last && layout.tips()[1]);
        Support {
            z: layout.nodes[node],
            is_built_in: side.is_some_and(|side| layout.supports.built_in()[side]),
            end: SegmentEnd {
                seating: if is_root { lateral.seating.max(lateral.root_seating()) } else { lateral.seating },
                on_plan: side.and(lateral.on_plan),
            },
            is_warping_fixed: side.is_some_and(|side| warping_fixed[side]),
        }
    };
    let is_determinate =
        |supports| layout.tips() != [false; 2] || (layout.is_one_bay() && supports == Supports::Simple);
    let throughout = Restraint { flange: Flange::Both, from: 0.0, to: beam.length() };
    let mut member = Member {
        section: &beam.design.section,
        is_column: false,
        is_simple_construction: false,
        length: beam.length(),
        bays: layout.bays(),
        supports: layout.supported().map(support).collect(),
        restraints: if lateral.is_restrained { vec![throughout] } else { lateral.restraints.clone() },
        root_and_tip: lateral.cantilever,
        segments: Vec::new(),
        is_destabilising: lateral.is_destabilising == Some(true),
        is_simple_or_cantilever: [layout.supports, beam.minor_supports].map(is_determinate),
        sways: [layout.is_cantilever(); 2],
        is_braced_at_ends_only: [true, lateral.restraints.is_empty()],
        unbraced_lengths: [0.0; 2],
        twist_length: 0.0,
        // Forces from an analysis come with no loads, and so with no cases.
        is_compressed_by_wind_alone: !beam.loads.is_empty()
            && (beam.loads.iter())
                .filter(|load| load.action == Action::Axial && load.sizes[0].value > 0.0)
                .all(|load| load.tag.as_ref().is_some_and(|tag| tag.case == Case::Wind)),
        net_area: None,
    };
    member.twist_length = twist_length(beam, &member);
    member.unbraced_lengths =
        [member.bays.iter().map(|bay| bay.to - bay.from).fold(0.0, f64::max), member.twist_length];
    member.segments = (0..member.bays.len()).flat_map(|bay| in_bay(beam, &member, bay)).collect();
    if member.segments.len() > 1 {
        for segment in &mut member.segments {
            let flange = if segment.flange == Flange::Both {
                "both flanges".into()
            } else {
                format!("{} flange", segment.flange.name())
            };
            let [from, to] = [segment.from, segment.to].map(|z| calc.shown(z, M));
            segment.name = format!("{flange}, {} to {to}", from.split([' ', '\u{a0}']).next().unwrap_or_default());
        }
    }
    Ok(member)
}

/// The places in a bay where what holds these flanges may change, in order.
fn cuts(member: &Member, bay: &Bay, flange: Flange) -> Vec<f64> {
    let own = member.restraints.iter().filter(|restraint| flange == Flange::Both || restraint.flange.includes(flange));
    let inside = own.flat_map(|restraint| [restraint.from, restraint.to]).filter(|z| bay.from < *z && *z < bay.to);
    let mut cuts: Vec<f64> = inside.chain([bay.from, bay.to]).collect();
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    cuts
}

/// Only what holds both flanges stops the section from twisting. `restrained` may mean a floor on one.
fn twist_length(beam: &Beam, member: &Member) -> f64 {
    let holds_both = |from, to| !beam.lateral.is_restrained && member.holds_both(from, to);
    let longest = |bay: &Bay| {
        let mut cuts = cuts(member, bay, Flange::Both);
        cuts.retain(|z| [bay.from, bay.to].contains(z) || (bay.tip.is_none() && holds_both(*z, *z)));
        let gaps = cuts.windows(2).filter(|ends| !holds_both(ends[0], ends[1])).map(|ends| ends[1] - ends[0]);
        gaps.fold(0.0, f64::max) * if bay.tip.is_some() { 2.0 } else { 1.0 }
    };
    member.bays.iter().map(longest).fold(member.section.plates.depth, f64::max)
}

/// Stays to one flange do little for a cantilever that is free to turn about them, under a load on the other.
fn can_brace_cantilever(beam: &Beam, member: &Member, bay: &Bay) -> bool {
    let is_destabilised = |flange: Flange| {
        let is_free = cuts(member, bay, flange).len() == 2 && !member.holds(flange, bay.from, bay.to);
        is_free && beam.loads.iter().any(|load| load.can_destabilise(flange, bay))
    };
    matches!(beam.lateral.cantilever, Some((Root::HeldAgainstTwist | Root::BuiltIn, Tip::Both)))
        && ![Flange::Top, Flange::Bottom].into_iter().any(is_destabilised)
}

fn in_bay(beam: &Beam, member: &Member, index: usize) -> Vec<Segment> {
    let bay = &member.bays[index];
    let counts_restraints = bay.tip.is_none() || can_brace_cantilever(beam, member, bay);
    // Each length of a flange, and whether it is held all along.
    let [top, bottom] = [Flange::Top, Flange::Bottom].map(|flange| {
        let mut lengths: Vec<(f64, f64, bool)> = Vec::new();
        for ends in cuts(member, bay, flange).windows(2) {
            match (lengths.last_mut(), member.holds(flange, ends[0], ends[1])) {
                (Some((_, to, true)), true) => *to = ends[1],
                (_, is_held) => lengths.push((ends[0], ends[1], is_held)),
            }
        }
        if counts_restraints || lengths.len() == 1 { lengths } else { vec![(bay.from, bay.to, false)] }
    });
    let tops = top.iter().map(|length| (*length, if bottom.contains(length) { Flange::Both } else { Flange::Top }));
    let bottoms = bottom.iter().filter(|length| !top.contains(length)).map(|length| (*length, Flange::Bottom));
    let segment = |((from, to, is_held), flange): ((f64, f64, bool), Flange)| {
        let is_cantilever = bay.tip.is_some() && (from, to) == (bay.from, bay.to);
        let hold = if is_held { Hold::Throughout } else { hold(beam, member, [from, to], is_cantilever) };
        let has_unplaced_restraints = match &hold {
            Hold::Given(Length::Factor(factor)) => factor.value < SHORTEST_WITHOUT_RESTRAINTS,
            Hold::Given(Length::Outright(length)) => length.value < (to - from) * (1.0 - 1e-9),
            _ => false,
        };
        let longest = Segment::longest_by_ends(to - from, member.section.plates.depth);
        let runs_past_its_ends = match &hold {
            Hold::Given(Length::Factor(factor)) => factor.value * (to - from) > longest,
            Hold::Given(Length::Outright(length)) => length.value > longest,
            _ => false,
        };
        let has_uncounted_restraints = !counts_restraints && cuts(member, bay, flange).len() > 2;
        Segment {
            from,
            to,
            flange,
            hold,
            bay: index,
            is_cantilever,
            has_unplaced_restraints,
            runs_past_its_ends,
            has_uncounted_restraints,
            name: String::new(),
        }
    };
    tops.chain(bottoms).map(segment).collect()
}

fn hold(beam: &Beam, member: &Member, ends: [f64; 2], is_cantilever: bool) -> Hold {
    let (lateral, plates) = (&beam.lateral, member.section.plates);
    let end = |z: f64| {
        let end = member
            .supports
            .iter()
            .find(|support| support.z == z)
            .map_or_else(SegmentEnd::default, |support| support.end);
        let is_tied = lateral
            .restraints
            .iter()
            .any(|held| held.flange.includes(Flange::Top) && (held.from..=held.to).contains(&z));
        // With its top flange held too, a beam on a seat cannot twist there.
        if is_tied && end.seating > lateral.root_seating() { SegmentEnd { seating: Seating::Held, ..end } } else { end }
    };
    match (&lateral.given[usize::from(is_cantilever)], lateral.cantilever) {
        (Some(length), _) => Hold::Given(length.clone()),
        _ if !is_cantilever => Hold::Ends(ends.map(end)),
        (_, Some((root, tip))) => Hold::Cantilever(root, tip),
        // A round or square tube cannot buckle, whatever its length.
        _ if matches!(member.section.shape, Shape::Chs | Shape::Rhs) && plates.depth <= plates.widths[0] => Hold::Given(Length::Factor(Given::by_default(2.0))),
        _ => Hold::Unstated(
            beam.table.error("a cantilever or an overhang must give its `root` and `tip`, or its `effective_length`").help(
                "the factor on its length runs from 0.5 to 7.5 with those details: add, say, root = \"held against twist\" and tip = \"free\"",
            ),
        ),
    }
}

//! Whether an account stands in draws, and when its unbonding funds come free.

use pallet_sortition::{CandidateView, EpochIndex, PauseReason, Release, Stake, Status};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Candidacy {
	Stands,
	NoStake,
	/// `is_short` if it is also under the minimum.
	Paused {
		reason: PauseReason,
		is_short: bool,
	},
	UnderMinimum,
}

impl Candidacy {
	pub fn of(view: Option<&CandidateView>) -> Self {
		match view.map(|view| (view.ledger.status, view.below_minimum)) {
			None | Some((Status::Left, _)) => Self::NoStake,
			Some((Status::Paused(reason), is_short)) => Self::Paused { reason, is_short },
			Some((Status::Candidate, true)) => Self::UnderMinimum,
			Some((Status::Candidate, false)) => Self::Stands,
		}
	}

	/// The cause and its remedy. `wait_until` is the end of a wait that is still running.
	pub fn describe(self, wait_until: Option<EpochIndex>) -> String {
		let when = wait_until.map_or_else(String::new, |epoch| format!(" from epoch {epoch}"));
		match self {
			Self::Stands => "it stands in every draw".into(),
			Self::NoStake => format!("no stake; call sortition.join{when}"),
			Self::Paused { reason, is_short } => {
				// `resume` fails until the cause is gone.
				let needs_keys = reason == PauseReason::Ineligible;
				let needs_stake = is_short || reason == PauseReason::Displaced;
				let keys = if needs_keys { "session.set_keys, and then " } else { "" };
				let stake = if needs_stake { "sortition.add_stake, and then " } else { "" };
				format!("paused as {}; call {keys}{stake}sortition.resume{when}", reason.name())
			}
			Self::UnderMinimum => "under the minimum stake; call sortition.add_stake".into(),
		}
	}
}

/// What can be withdrawn now, and when more can, if anything is on its way out.
pub fn describe_funds(
	withdrawable: Stake,
	releases: &[Release],
	now: EpochIndex,
) -> Option<String> {
	let later = releases.iter().map(|part| part.free_epoch).filter(|epoch| *epoch > now).min();
	let parts = [
		(withdrawable > 0).then(|| format!("can withdraw {withdrawable} now")),
		later.map(|epoch| format!("has funds unbonding until epoch {epoch} at the earliest")),
	];
	parts.into_iter().flatten().reduce(|first, second| format!("{first}, and {second}"))
}

#[cfg(test)]
mod tests {
	use super::*;
	use pallet_sortition::Ledger;

	#[test]
	fn only_a_candidate_with_the_minimum_stands() {
		let advice = |status, below_minimum, wait_until| {
			let view = CandidateView {
				ledger: Ledger { status, ..Ledger::default() },
				below_minimum,
				withdrawable: 0,
				chance: None,
				seat_now: None,
				seat_next: None,
			};
			Candidacy::of(Some(&view)).describe(wait_until)
		};
		assert_eq!(advice(Status::Candidate, false, None), "it stands in every draw");
		assert!(advice(Status::Candidate, true, None).ends_with("sortition.add_stake"));
		assert!(advice(Status::Left, true, None).ends_with("sortition.join"));
		assert_eq!(
			advice(Status::Paused(PauseReason::Silent), false, Some(7)),
			"paused as silent; call sortition.resume from epoch 7"
		);
		for (reason, is_short, first) in [
			(PauseReason::BelowMinimum, true, "sortition.add_stake"),
			(PauseReason::Slashed, true, "sortition.add_stake"),
			(PauseReason::Displaced, false, "sortition.add_stake"),
			(PauseReason::Ineligible, false, "session.set_keys"),
		] {
			let said = advice(Status::Paused(reason), is_short, None);
			assert!(said.ends_with(&format!("call {first}, and then sortition.resume")), "{said}");
		}
		assert_eq!(Candidacy::of(None), Candidacy::NoStake);
	}

	#[test]
	fn funds_are_promised_for_the_epoch_in_which_they_are_really_free() {
		let parts = [(2, 9), (6, 11)].map(|(unlock_epoch, free_epoch)| Release {
			amount: 5,
			unlock_epoch,
			free_epoch,
		});
		let said = |withdrawable, now| describe_funds(withdrawable, &parts, now).unwrap();
		assert_eq!(said(0, 6), "has funds unbonding until epoch 9 at the earliest");
		assert!(
			said(5, 9).starts_with("can withdraw 5 now, and has funds unbonding until epoch 11")
		);
		assert_eq!(said(10, 11), "can withdraw 10 now");
		assert_eq!(describe_funds(0, &[], 3), None);
	}
}

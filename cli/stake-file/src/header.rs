//! What the words of a header or a key say about the values under it.

const STAKE_WORDS: &str =
	"stake stakes staked bonded bond power weight balance amount tokens deposit votes";
/// Words that mark a figure about the stake, and not the stake.
const DERIVED_WORDS: &str = "% percent percentage pct share ratio cumulative change count rank \
	epoch height date timestamp id index commission fee apy apr #";
/// Alone, these may be what a list is weighted by. Beside another word they are derived too.
const ASIDE_WORDS: &str = "score shares reward rewards rate yield period duration";
/// Words for a rule that stakes must meet.
const SETTING_WORDS: &str = "min minimum max maximum limit threshold required";
/// Words for the part of a document that holds its rules.
const RULEBOOK_WORDS: &str = "params parameters config settings";
/// Words for one part of a stake.
const PART_WORDS: &str = "self own delegated delegation nominated other others pending unbonding";
/// Words for rows that do not take part.
const ABSENT_WORDS: &str =
	"inactive jailed delinquent slashed tombstoned exited retired waiting offline unbonded banned";
/// Words for rows that do.
const PRESENT_WORDS: &str = "current active elected online bonded eligible";
/// Words for a column that sorts rows into kinds whose stakes may not belong together.
const KIND_WORDS: &str = "status state denom currency";
/// Words for an account that backs a candidate.
const BACKER_WORDS: &str = "nominator nominators delegator delegators voter voters";
/// Best first.
pub(crate) const NAME_WORDS: &str = "name moniker display label ticker identity validator \
	candidate pool operator baker miner node id account address stash pubkey key";

/// The words of a header in lower case, be it spaced, snake case or camel case.
pub(crate) struct Words(Vec<String>);

fn is_among(word: &str, vocabulary: &str) -> bool {
	vocabulary.split(' ').any(|known| known == word)
}

fn is_stake(word: &str) -> bool {
	is_among(word, STAKE_WORDS) || word.ends_with("stake") || word.ends_with("power")
}

impl Words {
	pub fn of(header: &str) -> Self {
		let mut spaced = String::new();
		let mut after_lower_case = false;
		for c in header.chars() {
			let is_symbol = c == '%' || c == '#';
			if is_symbol || !c.is_alphanumeric() || (c.is_uppercase() && after_lower_case) {
				spaced.push(' ');
			}
			if is_symbol || c.is_alphanumeric() {
				spaced.extend(c.to_lowercase());
			}
			after_lower_case = c.is_lowercase() || is_symbol;
		}
		Self(spaced.split_whitespace().map(String::from).collect())
	}

	/// The words before a unit at the end of `header`, in brackets or in capitals.
	pub fn without_unit(header: &str) -> Self {
		let header = header.split(['(', '[']).next().unwrap_or_default().trim_end();
		let is_unit = |(rest, last): &(&str, &str)| {
			rest.contains(char::is_lowercase) && *last == last.to_uppercase()
		};
		Self::of(header.rsplit_once(' ').filter(is_unit).map_or(header, |(rest, _)| rest))
	}

	/// Whether any word is in `vocabulary`, whose words are set apart by spaces.
	pub fn has(&self, vocabulary: &str) -> bool {
		self.0.iter().any(|word| is_among(word, vocabulary))
	}

	/// Whether there are words, and all are in `vocabulary`.
	pub fn has_only(&self, vocabulary: &str) -> bool {
		!self.0.is_empty() && self.0.iter().all(|word| is_among(word, vocabulary))
	}

	pub fn ends_in(&self, vocabulary: &str) -> bool {
		self.0.last().is_some_and(|word| is_among(word, vocabulary))
	}

	pub fn mention_stake(&self) -> bool {
		self.0.iter().any(|word| is_stake(word))
	}

	/// Whether they are like `Total` or `Delegated`, which leave "stake" unsaid.
	pub fn imply_stake(&self) -> bool {
		!self.0.is_empty()
			&& self.0.iter().all(|word| word == "total" || is_among(word, PART_WORDS))
	}

	pub fn name_a_part(&self) -> bool {
		self.has(PART_WORDS)
	}

	pub fn name_a_setting(&self) -> bool {
		self.has(SETTING_WORDS)
	}

	pub fn name_a_rulebook(&self) -> bool {
		self.has(RULEBOOK_WORDS)
	}

	pub fn name_a_derived_figure(&self) -> bool {
		self.rule_out_stake() || (self.0.len() > 1 && self.has(ASIDE_WORDS))
	}

	/// Whether they are like `stake %`, and not like `stake with rewards`, which may be either.
	pub fn rule_out_stake(&self) -> bool {
		self.has(DERIVED_WORDS)
			|| self.name_a_setting()
			|| self.0.iter().any(|word| word.ends_with("time"))
	}

	/// Whether they are like `status` or `is_jailed`.
	pub fn name_a_state(&self) -> bool {
		[KIND_WORDS, PRESENT_WORDS, ABSENT_WORDS].iter().any(|words| self.ends_in(words))
	}

	pub fn name_the_absent(&self) -> bool {
		self.has(ABSENT_WORDS) || self.has("pending unbonding")
	}

	pub fn name_the_present(&self) -> bool {
		(self.has(PRESENT_WORDS) || self.ends_in("validators candidates"))
			&& !self.name_the_absent()
	}

	/// Whether they are like `nominators` or `delegator_address`.
	pub fn name_backers(&self) -> bool {
		let is_filler = |word: &String| is_among(word, "address account id name stash");
		self.0.split_first().is_some_and(|(first, rest)| {
			(is_among(first, BACKER_WORDS) || is_among(first, "delegations nominations"))
				&& rest.iter().all(is_filler)
		})
	}
}

/// Whether `header` ends in a word for stake, as `Voting Power` does and `Stake Pool` does not.
pub(crate) fn ends_in_stake(header: &str) -> bool {
	Words::without_unit(header).0.last().is_some_and(|word| is_stake(word))
}

/// Whether `header` has a word for stake in it.
pub(crate) fn mentions_stake(header: &str) -> bool {
	Words::of(header).mention_stake()
}

/// Whether `header` is a word for stake and nothing else.
pub(crate) fn is_stake_word(header: &str) -> bool {
	STAKE_WORDS.split(' ').any(|word| word.eq_ignore_ascii_case(header))
}

/// Whether `header` is `wanted`, whatever its case and spacing.
pub(crate) fn is_called(header: &str, wanted: &str) -> bool {
	let letters = Words::of(wanted).0.concat();
	!letters.is_empty() && Words::of(header).0.concat() == letters
}

/// The last of the keys in a path such as `description.moniker`.
pub(crate) fn last_key(path: &str) -> &str {
	path.rsplit('.').next().unwrap_or(path)
}

//! A refusal's remedy works on the command that was refused.

use crate::run_on;

#[test]
fn every_change_of_flags_that_is_offered_succeeds() {
	let file = "name,status,stake\na,in,60\nb,in,30\nc,out,10\n";
	for (refused, remedy, mended) in [
		("draw -", "as in -m 20", "draw - -m 2"),
		("draw - -m 4", "ask for at most 3 seats", "draw - -m 3"),
		("draw - -m 2 -a stitch", "at most 1 seat", "draw - -m 1 -a stitch"),
		("draw - -m 3 -a crs", "--algorithm graded", "draw - -m 3 --algorithm graded"),
		(
			"draw - -m 1 --where status=on",
			"one of \"in\", \"out\"",
			"draw - -m 1 --where status=out",
		),
		("simulate - -m 1 -t 9 --adversary 5%", "raise --adversary", "simulate - -m 1 -t 9"),
		("analyze - --adversary 40%", "lower --adversary", "analyze - --adversary 30%"),
		(
			"analyze - --adversary 40%",
			"raise --threshold",
			"analyze - --adversary 40% --threshold half",
		),
		("analyze - -m 1 --min-stake 0.5", "a multiple of 1", "analyze - -m 1 --min-stake 2"),
	] {
		run_on(file, refused).assert_refused(remedy);
		run_on(file, mended).text();
	}
}

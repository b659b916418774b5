use crate::{run, run_on};

const FILE: &str = "name,status,stake\n<script>alert(1)</script>,in,9000000\nR&D 🦀,in,8000000\n\
	c,in,7000000\nd,in,6000000\ne,<b>,5000000\n";

fn page(file: &str, args: &str) -> String {
	let folder = tempfile::tempdir().unwrap();
	let path = folder.path().join("report.html");
	run_on(file, &format!("analyze - {args} --report {}", path.display())).text();
	std::fs::read_to_string(path).unwrap()
}

/// The recommendation.
fn lead(page: &str) -> &str {
	page.split_once("<p class=\"advice\">").unwrap().1.split_once("</p>").unwrap().0
}

#[test]
fn the_report_is_one_page_in_which_names_stay_text() {
	let page = page(FILE, "-m 5 -a rec,graded,plateau --min-stake 1000000");
	assert!(page.contains("&lt;script&gt;alert(1)&lt;/script&gt;") && page.contains("R&amp;D 🦀"));
	assert_eq!(page.matches("<svg").count(), 4);
	for wanted in [
		"<td class=\"words\">limit</td>",
		">plateau<",
		"An attack forfeits",
		"A stake of 35,000,000 ",
		"<td>9,000,000</td>",
		"<li>\"status\" is \"in\" in 4 rows, \"&lt;b&gt;\" in 1 row",
	] {
		assert!(page.contains(wanted), "{wanted}");
	}
	for unwanted in ["<script", "<b>", "src=", "href=", "NaN"] {
		assert!(!page.contains(unwanted), "{unwanted}");
	}
}

#[test]
fn the_report_leads_with_what_to_use() {
	let skewed: String = (1..=100).map(|rank| format!("{}\n", 1_000_000 / rank / rank)).collect();
	let lead_of = |file: &str, args: &str| lead(&page(file, args)).to_owned();
	assert_eq!(
		lead_of(&skewed, "-m 12 -a graded,plateau"),
		"For 12 seats, use plateau with a spread of 2."
	);
	assert_eq!(
		lead_of("7\n7\n7\n7\n", "-m 2 -a graded,plateau"),
		"For 2 seats, use graded with a spread of 2."
	);
	assert_eq!(lead_of(&skewed, "-m 3 -a stitch"), "Use graded or plateau, which take any stakes.");
	assert_eq!(
		lead_of(&skewed, "-m 5 --adversary 40% --min-stake 1000"),
		"No committee can stop this adversary."
	);

	let target = "-a graded --spread 1 --adversary 5% --risk 0.01";
	let seats = &run_on(&skewed, &format!("analyze - {target} --json")).json()["seats"];
	assert_eq!(
		lead_of(&skewed, target),
		format!("Use graded with {seats} seats and a spread of 1.")
	);
}

#[test]
fn baselines_have_their_own_table_and_a_filter_is_stated() {
	let page = page(FILE, "-m 2 -a graded --baselines --where status=in");
	let (algorithms, baselines) = page.split_once("<h2>Baselines").unwrap();
	assert!(!algorithms.contains(">algorand<") && baselines.contains(">algorand<"));
	assert!(algorithms.contains("<h1>Committees from standard input, where status=in</h1>"));
}

#[test]
fn a_report_cannot_overwrite_the_stakes() {
	let folder = tempfile::tempdir().unwrap();
	let path = folder.path().join("stakes.csv");
	std::fs::write(&path, "1\n2\n").unwrap();
	run(&format!("analyze {0} -m 1 --report {0}", path.display())).assert_refused("ends in .html");
	assert_eq!(std::fs::read_to_string(path).unwrap(), "1\n2\n");
}

//! Workbooks, read and written. `tests/fixtures/workbooks/` holds one as openpyxl wrote it, and as LibreOffice then
//! saved it in each format. It has a cover, a schedule laid out for print, a hidden sheet of faults, and values to check.
//! `xlwt.xls` has one member, whose load is a formula.

use crate::support::{Run, Scratch, example, repository};
use calamine::{Data, Reader, Xlsx};
use rust_xlsxwriter::{Format, Workbook, Worksheet};
use std::io::{Cursor, Read, Write};

const SAVED: [&str; 3] = ["libreoffice.xlsx", "libreoffice.xls", "libreoffice.ods"];
const COLUMN: &str = "method = 'column'\n[section]\nname = 'UC 203x203x46'\n[material]\ngrade = 'S275'\n\
                      [column]\nlength = '4 m'\nends = 'pinned-pinned'\naxial = '100 kN'";
const OWN: &str = "method = 'custom'\n[calc]\ntext = '''\n```calc\na = 100 kN\nr = a / 400[kN]\nb = r / 2\n```\n'''";

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(repository().join("tests/fixtures/workbooks").join(name)).unwrap()
}

/// The file has no extension, since its kind is told by its content.
fn schedule(base: &str, members: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    let folder = Scratch::with(&[("base.toml", base)]);
    folder.write("members", members);
    folder.run(&[&["schedule", "base.toml", "members"], flags].concat())
}

fn check(values: impl AsRef<[u8]>) -> Run {
    let folder = Scratch::with(&[("own.toml", OWN)]);
    folder.write("values", values);
    folder.run(&["check", "own.toml", "--against", "values"])
}

/// Cells are parted by `|`, and are numbers where they can be.
pub fn workbook(sheets: &[(&str, &str)], finish: impl Fn(&mut Worksheet)) -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, table) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(table.lines()) {
            for (column, cell) in (0..).zip(line.split('|')) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
        finish(sheet);
    }
    book.save_to_buffer().unwrap()
}

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[track_caller]
fn assert_says(run: &Run, status: i32, words: &[&str]) {
    assert_eq!(run.status, status, "{}", run.stderr);
    words.iter().for_each(|words| assert!(run.stderr.contains(words), "no `{words}` in {}", run.stderr));
}

#[test]
fn a_schedule_laid_out_for_print_gives_the_plain_csvs_summary() {
    let base = example("schedule/base");
    let plain = "member,section.name,beam.span (m),load.1.working (kN/m)\n\
                 B1,UB 457x191x67,7.125,15\nB2,UB 457x191x67,8,30\n101,,4.5,\n";
    let expected = schedule(&base, plain, &[]).stdout;
    for name in SAVED {
        let run = schedule(&base, fixture(name), &[]);
        assert_eq!(run.stdout, expected, "{name}");
        assert_says(
            &run,
            1,
            &["sheet `Beams & ties`: row 8 is hidden", "column E is hidden", "row 6 is merged across"],
        );
    }
}

#[test]
fn a_cell_that_cannot_be_used_is_named_and_never_read_as_empty() {
    for name in SAVED {
        let run = schedule(&example("schedule/base"), fixture(name), &["--sheet", "faults"]);
        let faults = [
            "sheet `Faults`: row 2, member `F1`: cell B2 holds the error `#DIV/0!`",
            "cell B3 holds a date",
            "cell C4 is merged",
            "cell D5 has no heading",
            "cell B7: `beam.span`: `six` is not a number",
            "5 of the 6 rows",
        ];
        assert_says(&run, 2, &faults);
    }
    let run = schedule(COLUMN, "member,sheet.revision\nC1,#REF!", &[]);
    assert_says(&run, 2, &["the cell under `sheet.revision` holds the error `#REF!`"]);
}

#[test]
fn a_formula_that_was_never_calculated_is_an_error() {
    let run = schedule(&example("schedule/base"), fixture("openpyxl.xlsx"), &[]);
    assert_says(&run, 2, &["cell D8 holds a formula with no stored value", "1 of the 3 rows"]);
    let run = schedule(&example("schedule/base"), fixture("xlwt.xls"), &[]);
    assert_says(&run, 2, &["cell B2 holds a formula with no stored value"]);
    // This library stores 0, which would pass as no load.
    let book = workbook(&[("A", "member|column.axial (kN)\nC1")], |sheet| _ = sheet.write_formula(1, 1, "=9000"));
    assert_says(&schedule(COLUMN, book, &[]), 2, &["cell B2 holds a formula with no stored value"]);
}

#[test]
fn percentages_are_read_as_shown_and_other_numbers_as_stored() {
    for name in SAVED.into_iter().chain(["openpyxl.xlsx"]) {
        let run = check(fixture(name));
        assert!(run.stdout.contains("Of 3 values compared, 3 agree"), "{name}: {}{}", run.stdout, run.stderr);
    }
}

#[test]
fn a_stored_number_is_in_no_doubt_among_decimal_commas() {
    let book = workbook(&[("A", "member|column.length (m)\nC1|3,5\nC2|4.125")], |_| ());
    assert_eq!(
        schedule(COLUMN, book, &[]).stdout,
        schedule(COLUMN, "member,column.length\nC1,3.5 m\nC2,4125 mm", &[]).stdout
    );
}

#[test]
fn a_choice_of_sheets_is_never_guessed() {
    let book = workbook(&[("Old", "member\nC1"), ("Loads", "1|2"), ("New", "member\nC2")], |_| ());
    assert_says(&schedule(COLUMN, &book, &[]), 2, &["more than one sheet has such a table: `Old`, `New`", "--sheet"]);
    assert!(schedule(COLUMN, &book, &["--sheet", "New"]).stdout.contains("\nC2,pass"));
    assert_says(&schedule(COLUMN, &book, &["--sheet", "Nw"]), 2, &["the sheets are `Old`, `Loads`, `New`"]);
    assert_says(&schedule(COLUMN, &book, &["--sheet", "Loads"]), 2, &["no header row on sheet `Loads`"]);
    assert_says(&schedule(COLUMN, "member\nC1", &["--sheet", "New"]), 2, &["not a workbook"]);
}

#[test]
fn a_member_is_not_split_over_merged_rows() {
    let merge = |sheet: &mut Worksheet| _ = sheet.merge_range(1, 0, 2, 0, "C1", &Format::new()).unwrap();
    let book = workbook(&[("A", "member|column.axial (kN)\n|900\n|900")], merge);
    assert_says(&schedule(COLUMN, book, &[]), 2, &["merged over several rows", "2 of the 2 rows"]);
}

#[test]
fn a_row_of_units_serves_the_cells_below_it() {
    let expected = schedule(COLUMN, "member,column.axial,column.Mx\nC1,520.5 kN,21.6 kNm", &[]).stdout;
    for units in [",kN,kNm", "Text,KN,KN-m", "Units,[kN],(kN·m)", "-,kN,kNm"] {
        let run = schedule(COLUMN, format!("member,column.axial,column.Mx\n{units}\nC1,520.5,21.6"), &[]);
        assert_eq!(run.stdout, expected, "{units}: {}", run.stderr);
    }
    assert!(schedule(COLUMN, "member,column.axial\nM2,\nN,", &[]).stdout.contains("\nM2,pass"));
    assert_says(&schedule(COLUMN, "member,column.axial (kip)\n,kN\nC1,5", &[]), 2, &["the row of units says kN"]);
    assert_eq!(check("id,value\n,kN\na,100").status, 0);
}

#[test]
fn negative_forces_are_compression_only_in_an_export_that_has_no_positive_one() {
    let with = |rows: &str| schedule(COLUMN, format!("member,column.axial\n{rows}"), &[]);
    let ratio = |run: &Run| run.stdout.lines().nth(1).unwrap().split(',').nth(3).unwrap().to_owned();
    let exported = with("Text,KN\nC1,-520.5");
    assert_says(&exported, 0, &["taken as compression"]);
    assert_eq!(ratio(&exported), ratio(&with("C1,520.5 kN")));
    for rows in ["Text,KN\nC1,-520.5\nC2,80", ",kN\nC1,-520.5"] {
        assert_says(&with(rows), 2, &["this is tension"]);
    }
}

#[test]
fn the_summary_has_real_numbers_and_no_formula_and_the_same_bytes_each_time() {
    let members = "member,column.axial (kN)\n=1+A1,100\nC2,9000\nC3,x";
    let folder = Scratch::with(&[("base.toml", COLUMN), ("members.csv", members)]);
    folder.run(&["schedule", "base.toml", "members.csv", "-o", "a.xlsx", "-o", "a.csv"]);
    folder.run(&["schedule", "base.toml", "members.csv", "-o", "b.xlsx"]);
    assert_eq!(folder.bytes("a.xlsx"), folder.bytes("b.xlsx"));
    let cells = Xlsx::new(Cursor::new(folder.bytes("a.xlsx"))).unwrap().worksheet_range("Summary").unwrap();
    let in_csv: f64 = folder.read("a.csv").lines().nth(2).unwrap().split(',').nth(3).unwrap().parse().unwrap();
    assert_eq!([&cells[(1, 0)], &cells[(2, 3)]], [&Data::String("=1+A1".into()), &Data::Float(in_csv)]);

    let mut zip = zip::ZipArchive::new(Cursor::new(folder.bytes("a.xlsx"))).unwrap();
    let [xml, about] = ["xl/worksheets/sheet1.xml", "docProps/core.xml"].map(|name| {
        let mut text = String::new();
        zip.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    });
    assert!(xml.contains("state=\"frozen\"") && !xml.contains("<f>") && about.contains("2000-01-01"));
    let xml = roxmltree::Document::parse(&xml).unwrap();
    let style = |cell| xml.descendants().find(|node| node.attribute("r") == Some(cell)).unwrap().attribute("s");
    assert!(style("B2") != style("B3") && style("B3") == style("B4") && style("D2") != style("D3"));
}

#[test]
fn a_blank_workbook_reads_back_when_it_is_filled_in() {
    let folder = Scratch::with(&[("own.toml", OWN)]);
    assert_eq!(folder.run(&["check", "own.toml", "--blank", "-o", "blank.xlsx"]).status, 0);
    assert_says(&check(folder.bytes("blank.xlsx")), 2, &["sheet `Values`", "fill in the `value` column"]);
    let cells = Xlsx::new(Cursor::new(folder.bytes("blank.xlsx"))).unwrap().worksheet_range("Values").unwrap();
    let lines = cells.rows().map(|row| row.iter().map(Data::to_string).collect::<Vec<_>>().join("|"));
    let filled = workbook(&[("Values", &lines.collect::<Vec<_>>().join("\n"))], |sheet| _ = sheet.write(1, 2, 100));
    assert!(check(filled).stdout.contains("1 agree"));
    assert_says(&folder.run(&["check", "own.toml", "--blank", "-o", "blank.ods"]), 2, &["end its name with .xlsx"]);
}

#[test]
fn a_workbook_past_the_limits_is_refused_before_it_is_laid_out() {
    let cell = "<table:table-cell table:number-columns-repeated='16384'><text:p>x</text:p></table:table-cell>";
    let ods = |cell: &str| {
        let row = format!("<table:table-row table:number-rows-repeated='1048576'>{cell}</table:table-row>");
        zipped(&[
            ("META-INF/manifest.xml", b"<a/>"),
            ("content.xml", format!("<table:table>{row}</table:table>").as_bytes()),
        ])
    };
    assert_says(&check(ods(&cell.replace(">x<", &format!(">{}<", "x".repeat(30_000))))), 2, &["a workbook may have"]);
    assert_says(&check(ods(&cell.replace(">x<", "><"))), 2, &["no header row"]);

    let corner = workbook(&[("A", "id|value")], |sheet| _ = sheet.write(1_048_575, 16_383, 1).unwrap());
    assert_says(&check(corner), 2, &["beyond the limit of 200 columns"]);

    let mut vast = zipped(&[("xl/workbook.xml", b"<workbook/>")]);
    let directory = vast.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    vast[directory + 24..][..4].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    assert_says(&check(&vast), 2, &["unpacks to more than the limit"]);
    vast[directory + 24..][..4].copy_from_slice(&1_u32.to_le_bytes());
    assert_says(&check(&vast), 2, &["cannot be read"]);
}

#[test]
fn a_damaged_workbook_or_another_document_gets_a_message() {
    assert_says(&check(zipped(&[("word/document.xml", b"<a/>")])), 2, &["not a kind of workbook"]);
    let mut random = fastrand::Rng::with_seed(22);
    for name in SAVED {
        let whole = fixture(name);
        assert_says(&check(&whole[..whole.len() / 2]), 2, &["cannot be read"]);
        for _ in 0..8 {
            let mut bytes = whole.clone();
            (0..4).for_each(|_| bytes[random.usize(8..whole.len())] = random.u8(..));
            assert!(check(bytes).status <= 2);
        }
    }
}

#[test]
fn what_may_be_a_member_and_is_not_checked_as_one_is_noted() {
    let beams = "C0|12\nmember|column.length (m)\nFirst floor\nC1|3";
    let book = workbook(&[("A", beams), ("Roof", "Mark|Length\nC9|4")], |_| ());
    let notes = ["row 1 is above the header", "these sheets are not: `Roof`", "row 3 is only a name"];
    assert_says(&schedule(COLUMN, book, &[]), 0, &notes);
}

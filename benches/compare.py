"""Times whole processes, ours and the peers', and prints a Markdown table. Run it through benches/run."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CALCSHEET = ROOT / "target/installed/calcsheet"
FIRST_RELEASE = ROOT / "target/installed/calcsheet-0.1.0"
FIRST_ISWB = ROOT / "target/0.1.0/examples/iswb-500.toml"
ISWB = ROOT / "examples/iswb-500.toml"
THREE_SPANS = ROOT / "benches/three-spans.toml"
FRAME = ROOT / "examples/frame/base.toml"
TYPST = os.environ.get("CALCSHEET_TYPST", "typst")

Command = list[str | Path]


@dataclass
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{duration(self.seconds)}, {self.megabytes:.0f} MB"


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 1 else f"{seconds:.3g} s"


def once(command: Command) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    # Exit status 1 only means that a member fails its checks.
    if process.returncode not in ((0, 1) if command[0] in (CALCSHEET, FIRST_RELEASE) else (0,)):
        raise SystemExit(f"{command} failed")
    return Cost(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def measure(runs: int, *commands: Command) -> list[Cost]:
    """The median time and peak memory of each. They take turns, so that a busy spell slows them alike."""
    rounds = [[once(command) for command in commands] for _ in range(runs + 1)][1:]
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]


def printed(command: Command) -> list[float]:
    one_core = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    for slowing in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
        one_core.pop(slowing, None)
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, env=one_core).stdout
    return [float(word) for word in output.splitlines()[-1].split()]


def beside_pycba(command: Command) -> tuple[Cost, float]:
    """Of five turns each, the one with the median ratio."""
    turns = [(measure(10, command)[0], printed([sys.executable, ROOT / "benches/peer_pycba.py"])[0]) for _ in range(5)]
    return sorted(turns, key=lambda turn: turn[0].seconds / turn[1])[2]


def schedule(folder: Path, members: int, output: str) -> Command:
    """The ISWB example, with its torsion, at various spans and loads."""
    rows = [f"B{row},{4 + row % 97 / 50},{40 + row % 61}" for row in range(members)]
    table = folder / f"{members}.csv"
    table.write_text("\n".join(["member,beam.span (m),load.1.factored (kN)", *rows]), encoding="utf-8")
    return [CALCSHEET, "schedule", ISWB, table, "-o", folder / output]


def in_first_release(command: Command) -> Command:
    swaps: dict[str | Path, Path] = {CALCSHEET: FIRST_RELEASE, ISWB: FIRST_ISWB}
    return [swaps.get(word, word) for word in command]


def export(folder: Path, rows: int) -> Command:
    """The frame example's column, from an export with 20 combinations of 5 stations for each member."""
    members, forces = folder / f"members-{rows}.csv", folder / f"forces-{rows}.csv"
    members.write_text("member\n" + "".join(f"{member}\n" for member in range(rows // 100)), encoding="utf-8")
    with forces.open("w", encoding="utf-8") as table:
        table.write("Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3\nText,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n")
        for row in range(rows):
            member, case, at = row // 100, row // 5 % 20, row % 5 * 0.875
            axial, shear = -300 - member % 97 - 10 * case, 2 + case % 7
            table.write(f"{member},{at},ULS{case},Combination,{axial},{shear},1,0.001,{2 - at},{9 - shear * at}\n")
    return [CALCSHEET, "schedule", FRAME, members, "--forces", forces, "-o", folder / "s.csv"]


def main(folder: Path) -> None:
    beam, curve, stress = printed(["cargo", "bench", "--quiet", "--features", "bench", "--bench", "engine"])
    peer_curve, peer_stress = printed([sys.executable, ROOT / "benches/peer_pycufsm.py"])
    once([CALCSHEET, "render", ISWB, "-o", folder / "s.typ"])
    one_efficalc: Command = [sys.executable, ROOT / "benches/peer_efficalc.py", folder / "e.html"]
    html, efficalc, pdf, typst = measure(
        20,
        [CALCSHEET, "render", ISWB, "-o", folder / "s.html"],
        one_efficalc,
        [CALCSHEET, "render", ISWB, "-o", folder / "s.pdf"],
        [TYPST, "compile", "--ignore-system-fonts", "--pdf-standard", "a-3b", folder / "s.typ", folder / "t.pdf"],
    )
    sheet: Command = [CALCSHEET, "render", ISWB, "-o", folder / "s.html"]
    sheet_now, sheet_then = measure(500, sheet, in_first_release(sheet))
    three_spans, pycba = beside_pycba([CALCSHEET, "render", THREE_SPANS, "-o", folder / "s.html"])
    select: Command = [CALCSHEET, "select", THREE_SPANS, "--from", "UB"]
    lightest, every_ub, thousand, ten_thousand, ten_thousand_then, yardstick = measure(
        5,
        select,
        [*select, "--count", "999"],
        schedule(folder, 1000, "s.csv"),
        schedule(folder, 10_000, "s.csv"),
        in_first_release(schedule(folder, 10_000, "s.csv")),
        one_efficalc,
    )

    def in_sheets(cost: Cost) -> str:
        return f"{cost.seconds / yardstick.seconds:.1f} efficalc sheets"

    def against_first(now: Cost, then: Cost) -> tuple[Cost, str, str]:
        return now, f"version 0.1.0: {then}", f"{now.seconds / then.seconds:.2f} of its time"

    tenth, exported = measure(3, export(folder, 10_000), export(folder, 100_000))
    ten, hundred = measure(1, schedule(folder, 10, "p.pdf"), schedule(folder, 100, "p.pdf"))
    pack_seconds, largest, together = printed(
        [sys.executable, ROOT / "benches/memory.py", *schedule(folder, 500, "p.pdf")]
    )

    records = folder / "records"
    records.mkdir()
    once([CALCSHEET, "archive", ISWB, "-o", records / "0.zip"])
    for copy in range(1, 1000):
        os.link(records / "0.zip", records / f"{copy}.zip")
    (verify,) = measure(1, [CALCSHEET, "verify", records])

    keystroke, slow_keystroke = printed(["node", ROOT / "benches/editor.js"])

    rows = [
        ("ISWB sheet to HTML", html, f"efficalc: {efficalc}", f"{efficalc.seconds / html.seconds:.0f} times faster"),
        ("The same, run after run", *against_first(sheet_now, sheet_then)),
        ("ISWB sheet to PDF", pdf, f"Typst alone: {typst}", f"{pdf.seconds / typst.seconds - 1:+.0%} on Typst"),
        (
            "Three spans to Eurocode 3, to HTML",
            three_spans,
            f"PyCBA's 32 analyses: {duration(pycba)}",
            f"{three_spans.seconds / pycba:.2f} of its time",
        ),
        ("`select`: its five lightest UBs", lightest, "", in_sheets(lightest)),
        ("`select`: every UB that passes", every_ub, "", in_sheets(every_ub)),
        (
            "Signature curve",
            f"{duration(curve)}, least stress {stress:.2f} N/mm²",
            f"pycufsm: {duration(peer_curve)}, {peer_stress:.2f} N/mm²",
            f"{peer_curve / curve:.0f} times faster",
        ),
        ("A keystroke to the editor's sheet", duration(keystroke), "", f"9 in 10 within {duration(slow_keystroke)}"),
        ("One beam, results only", duration(beam), "", ""),
        ("Summary of 1,000 beams", thousand, "", ""),
        ("Summary of 10,000 beams", *against_first(ten_thousand, ten_thousand_then)),
        ("Export of 100,000 rows", exported, "", f"{exported.seconds / tenth.seconds:.1f} times one of 10,000"),
        ("PDF pack of 10 beams", ten, "", ""),
        ("PDF pack of 100 beams", hundred, "", f"{hundred.seconds / ten.seconds:.1f} times the pack of 10"),
        ("PDF pack of 500 beams", Cost(pack_seconds, largest), "", f"{together:.0f} MB in all its processes together"),
        ("Verifying 1,000 records", verify, "", ""),
    ]
    print("| Work | calcsheet | Peer | |\n|---|---|---|---|")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |")


with tempfile.TemporaryDirectory() as scratch:
    main(Path(scratch))

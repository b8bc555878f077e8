"""DHS's model survey rewritten, without the product, as plain files, an IPUMS extract and NSFG."""

import gzip
from xml.sax.saxutils import escape

import numpy as np
import pandas as pd

UNION = {0: "never", 1: "current", 2: "former"}
METHODS = {
    **{0: "none", 1: "pill", 2: "iud", 3: "injectable", 4: "diaphragm", 5: "male_condom"},
    **{6: "female_sterilization", 7: "male_sterilization", 8: "periodic_abstinence"},
    **{9: "withdrawal", 10: "other_traditional", 11: "implant", 13: "lam", 14: "female_condom"},
    **{15: "foam_or_jelly", 17: "other_modern"},
}


def births_of(women):
    wide = women.filter(regex=r"^(caseid$|b[0357]_)")
    births = pd.wide_to_long(wide, ["b0", "b3", "b5", "b7"], "caseid", "bidx", sep="_")
    return births.dropna(subset="b3").reset_index()


def write_plain(folder, file, without=()):
    rows, labels = file.rows, file.labels
    backgrounds = {"residence": 25, "region": 24, "education": 106, "wealth": 190, "religion": 130}
    flags = {
        "is_pregnant": 213,
        "is_breastfeeding": 404,
        "is_amenorrhoeic": 405,
        "is_abstaining": 406,
    }
    women = pd.DataFrame(
        {
            "woman_id": rows["caseid"].str.strip(),
            "cluster_id": "EA " + rows["v021"].astype(int).astype(str),
            "weight": rows["v005"] / 1e6,
            "interview_cmc": rows["v008"],
            "birth_cmc": rows["v011"],
            **{it: rows[f"v{n:03}"].map(labels[f"v{n:03}"]) for it, n in backgrounds.items()},
            **{it: rows[f"v{n}"].map({0: False, 1: True}) for it, n in flags.items()},
            "union_status": rows["v502"].map(UNION),
            "children_ever_born": rows["v201"],
            "method": rows["v312"].map(METHODS),
        }
    )
    born = births_of(rows)
    births = pd.DataFrame({"woman_id": born["caseid"].str.strip(), "birth_cmc": born["b3"]})
    births = births.assign(is_multiple=born["b0"] > 0, is_alive=born["b5"].map({0: "no", 1: "yes"}))
    folder.mkdir()
    women.drop(columns=list(without)).to_csv(folder / "women.csv", index=False)
    births.assign(age_at_death_months=born["b7"]).to_csv(folder / "births.csv", index=False)
    return folder


def write_fixed_width(path, frame, width):
    """Gives each column's first position."""
    cells = frame.map(lambda it: " " * width if np.isnan(it) else f"{round(it):0{width}}")
    path.write_bytes(gzip.compress("\n".join([*cells.sum(axis=1), ""]).encode()))
    return {name: 1 + width * n for n, name in enumerate(frame)}


def write_ipums(folder, file):
    """With codes that are neither DHS's nor IPUMS's, so that only the labels can tell."""
    rows = file.rows
    same = {"IDHSPSU": "v021", "PERWEIGHT": "v005", "INTDATECMC": "v008", "DOBCMC": "v011"}
    frame = pd.DataFrame({name: rows[own] for name, own in same.items()})
    frame = frame.assign(SAMPLE=23104, COUNTRY=231, YEAR=2015, IDHSPID=rows.index + 1.0)
    labelled = {"URBAN": "v025", "MARSTAT": "v501", "FPMETHNOW": "v312", "GEO_ET2015": "v024"}
    labelled |= {"PPAMENNOW": "v405", "PPABSTAINNOW": "v406", "BFEEDANYNOW": "v404"}
    for number in range(1, 15):
        frame[f"KIDDOBCMC_{number:02}"] = rows[f"b3_{number:02}"].fillna(9999)
        labelled |= {
            f"KIDTWIN_{number:02}": f"b0_{number:02}",
            f"KIDALIVE_{number:02}": f"b5_{number:02}",
        }
    labels = {}
    for name, own in labelled.items():
        frame[name] = (rows[own] + 110).fillna(999)
        labels[name] = {int(code) + 110: label for code, label in file.labels[own].items()}
        labels[name][999] = "NIU (not in universe)"
    folder.mkdir()
    entries = [
        f'<var ID="{name}" name="{name}" dcml="{6 if name == "PERWEIGHT" else 0}">'
        f'<location StartPos="{start}" EndPos="{start + 7}"/>'
        + "".join(
            f"<catgry><catValu>{code:04}</catValu><labl>{escape(label)}</labl></catgry>"
            for code, label in labels.get(name, {}).items()
        )
        + "</var>"
        for name, start in write_fixed_width(folder / "idhs_00001.dat.gz", frame, 8).items()
    ]
    (folder / "idhs_00001.xml").write_text(
        f'<codeBook xmlns="ddi:codebook:2_5"><dataDscr>{"".join(entries)}</dataDscr></codeBook>'
    )
    return folder


def write_nsfg(folder, file, without=()):
    """A round with the later codes of methods and no labels: 6 pill, 10 IUD, 12 condom."""
    rows = file.rows.assign(caseid=file.rows.index + 1.0)
    same = {"caseid": "caseid", "wgt2011_2013": "v005", "cmintvw": "v008", "cmbirth": "v011"}
    women = pd.DataFrame({name: rows[own] for name, own in same.items()})
    women = women.assign(sest=rows["v021"] // 8, secu=rows["v021"] % 8, parity=rows["v201"])
    women["rmarital"] = rows["v502"].map({0: 6, 1: 2, 2: 4})
    women["constat1"] = rows["v312"].map({1: 6, 2: 10, 5: 12, 9: 21}).fillna(42)
    pregnancies = births_of(rows).groupby(["caseid", "b3"]).size().reset_index(name="nbrnaliv")
    pregnancies = pregnancies.rename(columns={"b3": "datend"}).assign(outcome=1, pregordr=1)
    folder.mkdir()
    for name, frame in (("Resp", women.drop(columns=list(without))), ("Preg", pregnancies)):
        starts = write_fixed_width(folder / f"Fem{name}.dat.gz", frame.astype(float), 8)
        lines = [
            f'_column({start}) long {column} %8f "A label"' for column, start in starts.items()
        ]
        (folder / f"Fem{name}Setup.dct").write_text("\n".join(["infile dictionary {", *lines, "}"]))
    return folder

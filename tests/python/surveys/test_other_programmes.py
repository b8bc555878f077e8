"""The same women give the same figures as plain files, as an IPUMS extract and as NSFG."""

import numpy as np
import pandas as pd
import pytest

from support import finished, frame
from survey_files import refusal
from surveys import figures, other_programmes
from surveys.rewriting import Results, close, tfr
from warehouses import BREAKDOWNS, SOCIAL, building, insert, load_as, without

INDICES = ["tfr_observed", "tfr_observed_se", "cm", "cm_se", "cc", "cc_se", "ci", "ci_se"]


def relabelled(file, labels):
    file = file.copy()
    file.labels["v312"] = {**file.labels["v312"], **labels}
    return file


@pytest.fixture(scope="module")
def real_labels(data):
    rows = figures.rows(data / "traps" / "method_labels.csv")
    return {100 + number: row for number, row in enumerate(rows)}


@pytest.fixture(scope="module")
def loaded(model, real_labels, tmp_path_factory):
    folder = tmp_path_factory.mktemp("programmes")
    thin, bare = model.thinned("v001"), model.thinned("v001")
    bare.rows = without(bare.rows, *SOCIAL)
    one_user_each = relabelled(bare, {code: row["label"] for code, row in real_labels.items()})
    one_user_each.rows.loc[: len(real_labels) - 1, "v312"] = list(real_labels)
    mapped = relabelled(thin, {3: "Pregnant", 11: "Other nonuser"})
    mapped.rename({"v312": "status"})
    mapped.rows = without(mapped.rows, "education", "wealth")
    files = {"dhs": thin, "labels": one_user_each, "corrected": relabelled(bare, {11: "Kapsul X"})}
    for name, file in (files | {"mapped": mapped}).items():
        file.write(folder / f"{name}.sav")

    def plain(name, *lacking):
        return other_programmes.write_plain(folder / name, thin, lacking)

    usual = {
        **{name: folder / f"{name}.sav" for name in files},
        "plain": plain("plain"),
        "no_clusters": plain("a", "cluster_id", *BREAKDOWNS),
        "ipums": other_programmes.write_ipums(folder / "ipums", thin),
        "nsfg": other_programmes.write_nsfg(folder / "nsfg", thin),
    }
    simple = {"simple": plain("b", "cluster_id", "weight", *BREAKDOWNS)}
    loads = [
        (usual, {}),
        (simple, {"self_weighting": True, "simple_random": True}),
        ({"mapped": folder / "mapped.sav"}, {"rename": {"v312": "status"}, "keep": ("v130",)}),
    ]
    ids = {name: f"ZZ1_{name}" for paths, _ in loads for name in paths}
    with building(folder / "all.duckdb") as begun:
        insert(begun, "label_meanings", label="Kapsul X", meaning="Implant")
        own = {"variable": "v024", "survey_id": ids["corrected"]}
        insert(begun, "label_meanings", label="Region 1", meaning="North", **own)
        for paths, settings in loads:
            assert load_as(begun, {ids[name]: paths[name] for name in paths}, **settings) == {}
    return Results(finished(folder / "all.duckdb"), ids)


def indices(warehouse, survey_id, where="true"):
    return frame(
        warehouse,
        f"select dimension, category, variant, {', '.join(INDICES)} from proximate_determinants "
        f"where survey_id = ? and model = 'aggregate' and variant not like 'reported%' and {where} "
        "order by all",
        survey_id,
    )


def test_plain_files_give_the_dhs_files_figures(loaded):
    expected = indices(loaded.path, "ZZ1_dhs")
    assert expected["cm"].notna().sum() > 80
    pd.testing.assert_frame_equal(indices(loaded.path, "ZZ1_plain"), expected, rtol=1e-7)


def test_an_ipums_extract_is_read_by_its_labels(loaded):
    where = "dimension in ('total', 'residence', 'region')"
    ours, theirs = (indices(loaded.path, f"ZZ1_{name}", where) for name in ("ipums", "dhs"))
    pd.testing.assert_frame_equal(ours, theirs, rtol=1e-7)
    survey = loaded.row("ipums", "surveys")
    assert (survey.iso3, survey.year) == ("ETH", 2015)


def test_a_later_round_of_nsfg_without_labels(loaded):
    ours, theirs = loaded.indices("nsfg"), loaded.indices("dhs")
    for name in ("tfr_observed", "tfr_observed_se", "cm"):
        assert getattr(ours, name) == close(getattr(theirs, name))
    for method in ("pill", "iud", "male_condom", "withdrawal"):
        assert loaded.users("nsfg")[method] == close(loaded.users("dhs")[method])


def test_a_round_of_nsfg_without_months_is_refused(rewrite, tmp_path):
    folder = other_programmes.write_nsfg(tmp_path / "nsfg", rewrite("clean"), ["cmbirth"])
    assert "has no months of birth or interview" in refusal(folder)


def test_without_clusters_the_estimates_stand_and_have_no_errors(loaded):
    found = loaded.indices("no_clusters")
    assert found.tfr_observed == close(loaded.indices("dhs").tfr_observed)
    assert pd.isna(found.tfr_observed_se)
    assert "--simple-random" in found.note


def test_a_simple_random_sample_has_the_textbook_error(loaded, rewrite):
    women, found = rewrite("clean").rows.assign(v005=1.0), loaded.indices("simple")
    assert found.tfr_observed == close(tfr(women))
    share = (women["v502"] == 1).mean()
    assert found.share_in_union_se == close(np.sqrt(share * (1 - share) / (len(women) - 1)))


def test_a_mapped_variable_whose_labels_fit_nothing_gives_null(loaded):
    found = loaded.indices("mapped")
    assert pd.isna(found.cc)
    assert found.cm == close(loaded.indices("dhs").cm)
    assert '"Pregnant"' in loaded.warnings("mapped")["labels_fit_nothing"]


def test_real_labels_of_methods(loaded, real_labels):
    women = loaded.rows("labels", "microdata.women", f"woman_id <= {len(real_labels)}")
    assert women["method"].tolist() == [row["right_method"] for row in real_labels.values()]


def test_an_imported_row_corrects_a_label(loaded):
    assert loaded.users("corrected") == close(loaded.users("dhs"))
    assert "warn_methods" not in loaded.warnings("corrected")
    regions = {
        it: set(loaded.rows(it, "microdata.women", "true")["region"]) for it in ("corrected", "dhs")
    }
    assert regions["corrected"] ^ regions["dhs"] == {"North", "Region 1"}


def test_a_kept_variable_joins_to_the_women(loaded):
    sql = "from microdata.kept_values join microdata.women using (survey_id, woman_id)"
    joined = frame(loaded.path, sql).dropna(subset="religion")
    assert len(joined) > 1000
    assert (joined["label"] == joined["religion"]).all()


def test_exposure_gives_the_marts_rate_for_every_category(model_warehouse):
    rates = frame(
        model_warehouse,
        """
        with women as (
            unpivot (select *, 'Total' as total from microdata.women)
            on total, residence, region, education, wealth, religion
            into name dimension value category
        ),
        ours as (
            select dimension, category, age_start,
                sum(exposure.weight * births) / sum(exposure.weight * woman_years) as rate
            from microdata.exposure join women using (survey_id, woman_id) group by all
        )
        select rate, asfr
        from age_specific_fertility left join ours using (dimension, category, age_start)
        where window_months = 36 and category <> 'Missing' and asfr is not null
        """,
    )
    assert len(rates) > 15 * 7
    np.testing.assert_allclose(rates["rate"], rates["asfr"], rtol=1e-9)

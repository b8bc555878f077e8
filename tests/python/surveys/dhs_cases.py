"""Rewrites of DHS's model survey. Each function changes a copy of it, and is loaded as a survey."""

import numpy as np
import pandas as pd

CASES = {}
# The cases that keep breakdowns other than residence and region.
SOCIAL_BREAKDOWNS = {
    **dict.fromkeys(
        ["clean", "french", "spanish", "portuguese", "unlabelled", "early_phase", "strays"],
        ("education", "wealth"),
    ),
    **dict.fromkeys(
        ["missing_codes", "unmarked_ever_married", "short_questionnaire"],
        ("education", "wealth", "religion"),
    ),
}

METHODS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 17]
CODES = {
    "v025": [1, 2],
    "v106": [0, 1, 2, 3],
    "v190": [1, 2, 3, 4, 5],
    "v502": [0, 1, 2],
    "v405": [0, 1],
    "b5": [0, 1],
    "v312": METHODS,
}
FRENCH = {
    "v025": "Urbain|Rural",
    "v106": "Sans instruction|Primaire|Secondaire|Supérieur",
    "v190": "Le plus pauvre|Second|Moyen|Quatrième|Le plus riche",
    "v502": "Jamais en union|Actuellement en union|En rupture d'union",
    "v405": "Non|Oui",
    "b5": "Non|Oui",
    "v312": "N'utilise pas|Pilule|Stérilet (DIU)|Injections|Diaphragme|Préservatif masculin|"
    "Stérilisation féminine|Stérilisation masculine|Continence périodique|Retrait|"
    "Autre méthode traditionnelle|Implants|MAMA|Préservatif féminin|Autre méthode moderne",
}
SPANISH = {
    "v025": "URBANA|RURAL",
    "v106": "Sin educación|Primaria|Secundaria|Superior",
    "v190": "Muy pobre|Pobre|Medio|Rico|Muy rico",
    "v502": "Nunca casada|Actualmente casada|Anteriormente casada",
    "v405": "No|Sí",
    "b5": "No|Sí",
    "v312": "No usa|Píldora|DIU|Inyección|Diafragma|Condón|Esterilización femenina|"
    "Esterilización masculina|Ritmo|Retiro|Folclóricos|Implantes|MELA|Condón femenino|"
    "Otro método moderno",
}
PORTUGUESE = {
    "v025": "Urbano|Rural",
    "v106": "Nenhum|Primário|Secundário|Superior",
    "v190": "Mais baixo|Segundo|Médio|Quarto|Mais elevado",
    "v502": "Solteira|Casada ou em união|Divorciada, separada ou viúva",
    "v405": "Não|Sim",
    "b5": "Não|Sim",
    "v312": "Não usa|Pílula|DIU|Injecções|Diafragma|Preservativo masculino|"
    "Esterilização feminina|Esterilização masculina|Abstinência periódica|Coito interrompido|"
    "Outro método tradicional|Implante|Amenorreia por lactância|Preservativo feminino|"
    "Outro método moderno",
}


def case(function):
    CASES[function.__name__] = function
    return function


def translate(file, language):
    for stem, labels in language.items():
        file.reverse(stem, CODES[stem], labels)


@case
def clean(file):
    pass


@case
def french(file):
    translate(file, FRENCH)


@case
def spanish(file):
    translate(file, SPANISH)


@case
def portuguese(file):
    translate(file, PORTUGUESE)


@case
def unlabelled(file):
    file.labels = {name: file.labels[name] for name in ("v024", "v130")}
    file.rows["v005"] /= 1e6


@case
def early_phase(file):
    file.drop("v190", "v626a", "v021", "v502", "v605")
    file.rename({"v024": "v101", "v025": "v102"})


@case
def moved_methods(file):
    """Pills, implants, injections and condoms move to codes whose meaning varies."""
    women = file.rows
    women["v312"] = women["v312"].replace({1: 17, 17: 16, 3: 18, 11: 20, 5: 21, 13: 15})
    women.loc[women["v312"].isin([15, 21]), "v313"] = 2
    file.labels["v312"] = {
        **{code: label for code, label in file.labels["v312"].items() if code < 15},
        17: "Traditional methods (herbs and strings)",
        18: "Injections (monthly)",
        20: "Specific method 3",
    }


@case
def shared_labels(file):
    women = file.rows
    women.loc[(women["v024"] == 1) & (women["v001"] % 2 == 0), "v024"] = 7
    file.labels["v024"][7] = "REGION 1"


@case
def missing_codes(file):
    women = file.rows
    women.loc[:19, ["v106", "v024", "v130", "v613"]] = [9, 9, 99, 99]
    women.loc[women.index[women["v312"] == 0][:20], "v312"] = 99
    women.loc[20:29, "v130"] = 98
    file.labels["v130"][98] = "Don't know"


@case
def strays(file):
    """Five rows of each kind that must not count, each with a birth a year ago."""
    extra = file.rows[file.rows["v201"] == 1].head(20).reset_index(drop=True)
    extra["caseid"] = [f"extra {row}" for row in extra.index]
    extra["b3_01"] = extra["v008"] - 12
    extra.loc[:4, "v015"] = 2
    extra.loc[5:9, "v011"] = extra["v008"] - 179
    extra.loc[10:14, "v011"] = extra["v008"] - 600
    extra.loc[15:19, "v005"] = np.nan
    extra["v012"] = (extra["v008"] - extra["v011"]) // 12
    file.rows = pd.concat([extra, file.rows], ignore_index=True)


@case
def zero_region(file):
    file.rows.loc[file.rows["v024"] == 4, "v005"] = 0


@case
def one_cluster(file):
    women = file.rows
    women.loc[women["v001"] == women["v001"].mode()[0], "v024"] = 5
    file.labels["v024"][5] = "Island"


@case
def extract(file):
    file.keep("v005", "v008", "v011", "b3")


@case
def last_birth_only(file):
    file.keep("v005", "v008", "v011", "v021", "v201", "b3_01")


@case
def no_factors(file):
    file.rows = file.rows[file.rows["v502"] > 0].assign(v020=1)


@case
def unmarked_ever_married(file):
    file.rows = file.rows[file.rows["v502"] > 0].copy()
    file.drop("v020")
    translate(file, FRENCH)
    del file.labels["v024"], file.labels["v130"]


@case
def short_questionnaire(file):
    unasked = ["v404", "v405", "v406", "v527", "v528", "v536", "v613"]
    file.rows.loc[::2, unasked] = np.nan
    del file.labels["v024"], file.labels["v130"]


@case
def cut_off(file):
    """Three births a woman and no parity; and union status for only half the women."""
    later = [name for name in file.rows if name[0] in "bm" and int(name.split("_")[1]) > 3]
    file.drop("v201", *later)
    file.rows.loc[::2, ["v501", "v502"]] = np.nan


@case
def ethiopian(file):
    file.rows["v000"] = "ET7"
    for stem in ("v008", "v011", "b3"):
        file.rows[file.series(stem)] -= 92


@case
def nepali(file):
    file.rows["v000"] = "NP7"
    for stem in ("v008", "v011", "b3"):
        file.rows[file.series(stem)] += 681


@case
def in_days(file):
    """Every other woman is interviewed earlier in the month than her children were born."""
    women = file.rows
    for name in file.series("b3"):
        months = women["v008"] - women[name] - women.index % 2
        women[name.replace("b3", "b19")] = months.clip(lower=0)


@case
def pregnancy_history(file):
    """In the month of interview or soon before, some childless women lose or end a pregnancy."""
    in_days(file)
    women = file.rows.copy()
    for name in file.series("b3"):
        number = name.removeprefix("b3")
        women[f"p3{number}"], women[f"p19{number}"] = women[name], women[f"b19{number}"]
        women[f"p32{number}"] = np.where(women[name].notna(), 1, np.nan)
        women = women.copy()
    childless = women.index[(women["v201"] == 0) & (women["v012"] >= 17)]
    for rows, outcome in ((childless[:30], 2), (childless[30:40], 3), (childless[40:60], 4)):
        women.loc[rows, "p3_01"] = women["v008"] - 2
        women.loc[rows, ["p19_01", "p32_01"]] = [1, outcome]
    women.loc[childless[:30], "v405"] = 1
    file.rows = women


@case
def negative_weight(file):
    file.rows.loc[3, "v005"] = -1

"""The wheel, installed outside the checkout, gives the commands' numbers."""
import importlib
import inspect
import os
import pickle
import re
import shutil
import subprocess
import sys
import warnings
import zipfile
from pathlib import Path

import pytest

from kit import BIN, EXAMPLES, ROOT, blocks, cells, records, run, write
from library import Study
from packaged import (FOLDER, SHOCK, SURVEY_OPTIONS, assert_same_table, interrupted, needs_packages, published,
                      sam_run_on)

pytestmark = [needs_packages, pytest.mark.filterwarnings("ignore::UserWarning")]
RAW, READY, SURVEY = (EXAMPLES / "israel" / name for name in ("raw.csv", "ready.csv", "survey.csv"))


def install(folder, what, **environment):
    """Into an environment that has no other package."""
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    subprocess.run([folder / "bin/pip", "install", "-q", "--no-index", what], check=True,
                   env={"PATH": os.environ["PATH"], **environment})
    return folder


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return install(tmp_path_factory.mktemp("venv"), next(FOLDER.glob("samkit-*linux*.whl")))


@pytest.fixture(scope="module")
def site(home):
    return next(home.glob("lib/*/site-packages"))


@pytest.fixture(scope="module")
def samkit(site):
    sys.path.append(str(site))
    return importlib.import_module("samkit")


@pytest.fixture
def pd():
    return importlib.import_module("pandas")


def lines_of(frame):
    return records(frame.to_csv(index=False))


def cells_of(sam):
    return {cell: value for cell, value in sam.frame().stack().items() if value}


def script(site, text):
    if not Path("examples").exists():
        shutil.copytree(EXAMPLES, "examples")
    return run(f"PYTHONPATH={site} {sys.executable} -", stdin=text).stdout


def test_the_wheel_needs_only_the_c_library(home, site):
    listing = run(f"ldd {site}/samkit/native/libsamkit.so {site}/samkit/native/sam-*").stdout
    outside = {name for name, path in re.findall(r"(\S+) => (\S+)", listing) if not path.startswith(str(site))}
    assert outside <= {"libc.so.6", "libm.so.6"}
    report = run(f"{home}/bin/python -c 'import samkit; print(samkit.run(\"{RAW}\", shock=\"{SHOCK}\"))'").stdout
    assert "real GDP 0.58% lower" in report


def test_the_commands_are_on_the_path(home):
    assert {path.name for path in home.glob("bin/sam-*")} == {path.name for path in BIN.glob("sam-*")}
    line = f"sam-balance -q {RAW} | sam-run -q --shock '{SHOCK}' --to csv"
    assert run(f"PATH={home}/bin; {line}").stdout == run(line).stdout
    run(f"{home}/bin/sam-check {RAW}", status=1)


def test_the_windows_wheel_holds_what_the_package_calls(site):
    with zipfile.ZipFile(next(FOLDER.glob("samkit-*win_amd64.whl"))) as wheel:
        assert wheel.testzip() is None
        assert {f"samkit/native/{path.name}.exe" for path in BIN.glob("sam-*")} <= set(wheel.namelist())
        listing = run(f"x86_64-w64-mingw32-objdump -p {wheel.extract('samkit/native/samkit.dll')}").stdout
    declared = re.findall(r"SAMKIT_API [^(]*?(samkit_\w+)\(", (ROOT / "api/samkit.h").read_text())
    assert declared and set(declared) <= set(listing.split())
    assert {name.lower() for name in re.findall(r"DLL Name: (\S+)", listing)} <= {
        "advapi32.dll", "kernel32.dll", "msvcrt.dll", "shell32.dll", "user32.dll", "bcrypt.dll", "ntdll.dll"}


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is no git checkout")
def test_pip_installs_from_a_git_url(tmp_path):
    home = install(tmp_path / "venv", f"git+file://{ROOT}", CFLAGS="-O0")
    assert "32 accounts" in run(f"{home}/bin/python -c 'import samkit; print(samkit.read(\"{RAW}\"))'").stdout


def test_the_readme_example_gives_sam_runs_numbers(site):
    printed = script(site, blocks("README.md", "python")[0] + "results.frame().to_csv('mine.csv', index=False)")
    assert "GDPREAL" in printed
    assert_same_table(records(Path("mine.csv").read_text()),
                      records(run(f"sam-run -q {RAW} --shock '{SHOCK}' --to csv").stdout))


def test_the_manual_runs_and_its_optimiser_meets_the_target(site, samkit):
    *tour, target = blocks("docs/python.md", "python")
    script(site, "".join(tour))
    assert target == (EXAMPLES / "python/target.py").read_text()
    elasticity = script(site, target).strip()
    assert f"prints {elasticity}" in (ROOT / "docs/python.md").read_text()
    write("found.yaml", {"armington": float(elasticity)})
    (line,) = records(run(f"sam-run -q {RAW} --shock '{SHOCK}' --parameters found.yaml --variables ER --to csv").stdout)
    assert float(line["percent"]) == pytest.approx(-2.5, abs=1e-3)


@pytest.mark.parametrize("path, roles, reading", published())
def test_every_published_sam_from_a_path_and_a_frame(samkit, path, roles, reading):
    wanted, sam = sam_run_on(path, roles, reading), samkit.read(path, **reading)
    for source in sam, sam.frame():
        results = samkit.run(source, accounts=roles, keep_suspects=True, shock=SHOCK)
        assert_same_table(lines_of(results.frame()), wanted)


def test_each_step_gives_its_commands_cells(samkit, pd):
    shares = pd.DataFrame({"account": "hj", "part": ["rural", "urban"], "weight": [1, 3]})
    shares.to_csv("shares.csv", index=False)
    write("map.csv", "account,group\nhj,homes\nhao,homes\n")
    for sam, line in [(samkit.balance(RAW, method="ras"), f"sam-balance {RAW} --method ras"),
                      (samkit.clean(samkit.balance(RAW), model="soe"), f"sam-balance {RAW} | sam-clean --for soe"),
                      (samkit.clean(RAW, set={("hj", "gov"): 7}), f"sam-clean {RAW} --set hj,gov=7"),
                      (samkit.split(READY, shares=shares), f"sam-split {READY} --shares shares.csv"),
                      (samkit.aggregate(READY, map=pd.read_csv("map.csv")), f"sam-aggregate {READY} --map map.csv"),
                      (samkit.build(EXAMPLES / "tables/recipe.yaml"), f"sam-build {EXAMPLES}/tables/recipe.yaml")]:
        assert cells_of(sam) == cells(line), line


def test_each_table_is_its_commands(samkit, pd):
    survey = dict(welfare="consumption", per_household=True, size="size", line=[9000, "60%"], group="account")
    results, solving = samkit.run(RAW, shock=SHOCK), f"sam-run {RAW} --shock '{SHOCK}'"
    model, years = samkit.calibrate(READY, model="stage", parameters={"cet": 3}), EXAMPLES / "israel/years.yaml"
    write("cet.yaml", {"cet": 3})
    workbook = EXAMPLES / "ministry/study.xlsx"
    for frame, line in [
            (results.frame("ranges"), f"{solving} --to ranges"),
            (results.frame(variables=["QX", "ER"]), f"{solving} --variables QX,ER --to csv"),
            (results.frame(), f"{solving} --to csv"),
            (samkit.run(samkit.read(workbook)).frame(), f"sam-run {workbook} --to csv"),
            (samkit.solve(model, scenarios=years).frame(), f"sam-calibrate {READY} --model stage --parameters cet.yaml"
                                                           f" | sam-solve --scenarios {years} | sam-report --to csv"),
            (samkit.multipliers(READY, inject={"cagri": 100}).frame(),
             f"sam-run {READY} --inject cagri=100 --to csv"),
            (samkit.poverty(survey=SURVEY, **survey).frame(), f"sam-poverty {SURVEY_OPTIONS} --to csv"),
            (samkit.poverty(results, survey=pd.read_csv(SURVEY), **survey).frame(),
             f"{solving} --to xml | sam-poverty {SURVEY_OPTIONS} --to csv"),
            (samkit.run(RAW, shock=SHOCK, survey=SURVEY, **survey).frame("poverty"),
             f"{solving} {SURVEY_OPTIONS} --to poverty")]:
        assert_same_table(lines_of(frame), records(run(line).stdout))
    assert cells_of(results.sam("shock")) == cells(f"{solving} --sam shock")


def test_labels_stay_text_and_a_frame_may_have_any_shape(samkit, pd):
    names = {"hj": "NA", "hao": "007", "cind": "=1+1", "cser": 'a, "b"', "aind": "Ménages"}
    frame = samkit.read(RAW).frame().rename(index=names, columns=names)
    long = frame.stack().rename_axis(["row", "column"]).rename("value")
    for shape in frame, frame.mask(frame == 0), frame.iloc[:, ::-1], frame.reset_index(), long, long.reset_index():
        assert samkit.read(shape).frame().loc[frame.index, frame.columns].equals(frame)
    roles = samkit.run(RAW).frame("accounts").replace(names)
    assert set(names.values()) <= set(samkit.run(frame, accounts=roles, shock=SHOCK).frame().index1)
    frame.iloc[0, 1] = float("inf")
    with pytest.raises(samkit.InputError, match="the data frame"):
        samkit.read(frame)


def test_a_failure_has_a_code_and_remedies_that_work(samkit):
    frame = samkit.read(RAW).frame()
    frame.loc["flab", "aind"] *= -1
    assert {"negate": ["flab,aind"]} in sum(samkit.check(frame).remedies, [])
    with pytest.raises(samkit.InvalidError, match='negate="flab,aind"') as caught:
        samkit.run(frame, shock=SHOCK)
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.code != "uncoded" and "--" not in str(error) and {"keep_suspects": True} in error.remedies
    assert samkit.run(frame, shock=SHOCK, negate=["flab,aind"]).frame().equals(samkit.run(RAW, shock=SHOCK).frame())
    with pytest.raises(TypeError, match="did you mean shock"):
        samkit.run(RAW, shok=SHOCK)
    with pytest.raises(TypeError, match="balance does not take `shock`"):
        samkit.balance(RAW, shock=SHOCK)


def test_the_scenarios_that_solve_outlive_one_that_does_not(samkit):
    with pytest.raises(samkit.InvalidError) as caught:
        samkit.run(RAW, scenarios=[{"name": "mild", "shocks": [SHOCK]}, {"name": "wild", "shocks": ["TSADJ = 1000"]}])
    assert "wild was not solved" in str(caught.value) and set(caught.value.results.frame().scenario) == {"mild"}


def test_a_warning_is_pythons_own_and_comes_once(samkit):
    with warnings.catch_warnings(record=True) as given:
        warnings.simplefilter("always")
        results = samkit.run(RAW, shock="PWM *= 1")
        results.report()
    (warning,) = given
    assert warning.category is samkit.SamkitWarning and warning.filename == __file__
    assert warning.message.code in set(results.messages().code)


def test_what_was_read_outlives_its_files_and_a_pickle(samkit):
    shutil.copy(RAW, "sam.csv")
    write("p.yaml", {"armington": 3})
    sam = samkit.read("sam.csv")
    results = samkit.run(sam, shock=SHOCK, parameters="p.yaml")
    os.remove("sam.csv")
    write("p.yaml", {"armington": 4})
    assert pickle.loads(pickle.dumps(results)).frame().equals(results.frame())
    assert not samkit.run(sam, shock=SHOCK, parameters="p.yaml").frame().equals(results.frame())


def test_help_lists_the_settings_of_the_commands(samkit):
    keywords = {word.strip("_").replace("_", "-") for word in inspect.signature(samkit.run).parameters}
    assert keywords - {"source"} == {setting.name.decode() for setting in Study().settings()}
    helps = samkit.settings("balance").set_index("name").help
    assert helps["keep_total"] in samkit.balance.__doc__ and "shock" not in helps


def test_a_notebook_shows_the_portrait_and_the_report(samkit):
    assert "portrait" in samkit.read(RAW)._repr_html_().lower()
    page = samkit.run(RAW, shock=SHOCK)._repr_html_()
    assert page.startswith("<iframe srcdoc=") and page.count("<") == 2 and "0.58% lower" in page


def test_progress_shows_and_ctrl_c_stops(site):
    write("long.py", f"""import samkit
samkit.options.progress = True
try:
    samkit.run("{RAW}", scenarios="long.yaml")
except KeyboardInterrupt:
    print("stopped", repr(samkit.read("{RAW}")))
""")
    assert "stopped <samkit.Sam" in interrupted([sys.executable, "long.py"], env={"PYTHONPATH": str(site)})

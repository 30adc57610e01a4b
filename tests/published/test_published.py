"""Each published SAM, from its file to a solved rise in import prices."""
import json
from pathlib import Path

import pytest

from kit import SHARED, needs_shared, records, run

pytestmark = needs_shared
OURS = Path(__file__).parent
FILES = ["chile-2022/sam.csv", "ethiopia-2022/sam.csv", "kenya-2014/sam.xlsx", "kenya-2019/sam.csv",
         "korea-2010/sam.csv", "pakistan/sam.gms", "pep-1-1/sam.xlsx", "philippines-2018/sam.csv",
         "rwanda-2017/sam.xlsx", "south-africa-2015/sam.xlsx", "south-africa-2019/sam.csv", "thailand-2006/sam.csv",
         "turkey-2023/sam.xlsx"]
REPAIRS = {"kenya-2014": "sam-clean --negate 'General investment saving,Government'"}
IMPORT_PRICE = {"stage": "PWM", "stage-w": "PWM", "soe": "pwm", "ifpri": "pwm"}


def cleaned(file, model):
    name = file.split("/")[0]
    accounts = OURS / f"{name}.yaml" if (OURS / f"{name}.yaml").exists() else SHARED / "sams" / name / "accounts.yaml"
    return (f"sam-read {SHARED}/sams/{file} --accounts {accounts} | {REPAIRS.get(name, 'cat')} | "
            f"sam-balance --drop-stranded | sam-clean --for {model} --pro-rata-exports")


@pytest.mark.parametrize("file, model", [(file, model) for file in FILES for model in ("stage", "soe", "ifpri")]
                         + [("pakistan/sam.gms", "stage-w")])
def test_dearer_imports_reduce_imports(file, model, tmp_path):
    scenario = {"name": "dear-imports", "shocks": [f"{IMPORT_PRICE[model]} *= 1.1"]}
    (tmp_path / "scenarios.yaml").write_text(json.dumps({"scenarios": [scenario]}))
    results = records(run(f"{cleaned(file, model)} | sam-check --model {model} --pass | "
                          f"sam-calibrate --model {model} | sam-solve --scenarios {tmp_path}/scenarios.yaml | "
                          "sam-report --to csv").stdout)
    imports = [result for result in results if result["variable"] == "QM"]
    assert 0.7 < sum(float(r["value"]) for r in imports) / sum(float(r["base"]) for r in imports) < 1

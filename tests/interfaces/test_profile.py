"""A company profile applies alike over HTTP, in Python and in the command."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from click.testing import CliRunner
from PIL import Image

import coilwright
from coilwright import compression, reference, sets, torsion
from coilwright.cli import _coilwright
from coilwright.serving.app import create_app
from coilwright.settings import Settings
from tests.support import ROOT, app_client, codes

EXAMPLE = ROOT / "service/deploy/profile/profile.toml"
SPRING = {"material": "w17", "wire_diameter": 2.15, "mean_diameter": 16, "active_coils": 8, "free_length": 45}
SPRING |= {"points": [{"force": 60}]}


@pytest.fixture(scope="module")
def company():
    return coilwright.load_profile(EXAMPLE)


@pytest.fixture(scope="module")
def served():
    return create_app(Settings(profile=str(EXAMPLE))).test_client()


def written(folder, text):
    (path := folder / "profile.toml").write_text(f'name = "Other"\n{text}')
    return path


def test_every_interface_gives_the_same_answer(company, served, monkeypatch):
    found = compression.analyze(SPRING, profile=company)
    assert (found["method"], found["material"]["id"], found["profile"]["name"]) == ("en13906", "W17", "Example Springs")
    assert (found["status"], "wire_size_not_stock" in codes(found)) == ("ok", False)
    assert served.post("/v1/compression/analyze", json=SPRING).json == found
    assert served.post("/v1/compression/batch", json=[SPRING]).json["items"][0]["analysis"] == found
    for words in (
        ["--profile", str(EXAMPLE), "compression", "analyze"],
        ["compression", "analyze", "--profile", str(EXAMPLE)],
    ):
        assert json.loads(CliRunner().invoke(_coilwright, words, json.dumps(SPRING)).stdout) == found
    monkeypatch.setenv("COILWRIGHT_PROFILE", str(EXAMPLE))
    assert compression.analyze(SPRING) == found


def test_two_profiles_and_none_do_not_affect_each_other(company, tmp_path):
    other = written(tmp_path, '[materials.W17]\nbase = "302"')

    def base_under(profile):
        try:
            return compression.analyze(SPRING, profile=profile)["material"]["base"]
        except coilwright.InvalidInputError:
            return None

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(base_under, [company, other, None] * 30)) == ["chrome-silicon", "stainless-302", None] * 30
    assert app_client().get("/v1/profile").json is None


def test_a_default_keeps_its_size_in_a_request_with_other_units(tmp_path):
    profile = written(tmp_path, "[defaults]\ntemperature = 100\ncycles = 1e5")
    spring = SPRING | {"material": "302", "units": "us", "points": []}
    assert (
        compression.analyze(spring, profile=profile)["results"]
        == compression.analyze(spring | {"temperature": 212, "cycles": 1e5})["results"]
    )
    block = {"low": {"force": 1}, "high": {"force": 2}, "cycles": 10}
    assert (
        compression.analyze(spring | {"load_spectrum": [block]}, profile=profile)["results"]["fatigue"]["damage"] == 0
    )


def test_the_request_wins_and_a_family_has_its_own_defaults(company):
    assert compression.analyze(SPRING | {"method": "handbook"}, profile=company)["method"] == "handbook"
    legs = {"material": "W17", "wire_diameter": 2.15, "mean_diameter": 16, "body_coils": 6, "points": [{"torque": 100}]}
    checks = torsion.analyze(legs | {"include": ["checks"]}, profile=company)["checks"]
    assert [each["limit"] for each in checks if each["name"] == "safety_factor"] == [1.2]
    pair = {"arrangement": "parallel", "members": [{"spring": SPRING | {"points": None}}]}
    methods = [
        sets.analyze(pair | own, profile=company)["members"][0]["analysis"]["method"]
        for own in ({}, {"method": "shigley"})
    ]
    assert methods == ["en13906", "shigley"]


@pytest.mark.parametrize("material", ["hard-drawn", "SUS316", {"base": "W17", "tensile_strength": 3000}])
def test_another_material_is_not_approved(company, material):
    assert "material_not_approved" in codes(compression.analyze(SPRING | {"material": material}, profile=company))


@pytest.mark.parametrize("accept", ["unverified", {"code": "unverified", "field": "/cycles"}])
def test_a_rule_refuses_an_acceptance(served, accept):
    refusal = served.post("/v1/compression/analyze", json=SPRING | {"accept": [accept]})
    assert (refusal.status_code, "does not allow unverified" in refusal.text) == (422, True)


def test_designs_keep_to_approved_grades_and_own_stock(served):
    need = {"points": [{"force": 90, "deflection": 15}], "max_results": 30}
    springs = [each["spring"] for each in served.post("/v1/compression/design", json=need).json["designs"]]
    assert {"W17"} < {each["material"] for each in springs} <= {"W17", "en-dh", "en-1.4310"}
    assert {each["wire_diameter"] for each in springs if each["material"] == "W17"} <= {2.15, 2.65, 3.35}
    assert {served.post("/v1/compression/analyze", json=each).json["status"] for each in springs} == {"ok"}


def test_prices_come_from_the_request_then_the_stock_then_the_profile(company):
    def cost(**changes):
        quote = compression.quote(SPRING | {"quantities": [1000], "scrap_fraction": 0} | changes, profile=company)
        row = quote["quantities"][0]
        return row["cost"]["setup"], row["cost"]["pieces"], round(row["cost"]["wire"] / row["mass"] * 1000, 1)

    assert [cost(), cost(material="en-dh")] == [(120, 50, 14.5), (120, 50, 6)]
    assert cost(prices={"setup": 0, "wire_per_kg": 2}) == (0, 50, 2)
    assert cost(prices={"currency": "USD", "setup": 7}) == (7, 0, 0)


def test_prices_appear_nowhere_else(served, company):
    texts = [
        served.get(path).text
        for path in ("/v1/profile", "/v1/materials", "/v1/materials/W17", "/v1/wire-sizes?material=W17")
    ]
    texts.append(served.post("/v1/compression/design", json={"points": [{"force": 90, "deflection": 15}]}).text)
    assert all("W17" in text or "2.15" in text for text in texts[:4])
    assert not [text for text in texts if "per_kg" in text or "per_piece" in text]
    assert reference.material("W17", profile=company)["name"] == "W17 valve wire"


def test_standing_mappings_are_used_where_a_list_has_them(company):
    table = "Material,d,D,n,Betriebslast\nHausdraht,2.15,16,8,60\n"
    found = compression.batch(table, profile=company)["items"][0]["analysis"]
    assert (found["material"]["id"], found["points"][0]["force"]) == ("W17", 60)
    assert compression.batch("Material,d,D,n\nW17,2.15,16,8\n", profile=company)["summary"]["ok"] == 1
    twice = "Material,d,D,n,Betriebslast,F1\nW17,2.15,16,8,50,400\n"
    assert compression.batch(twice, profile=company)["summary"]["invalid"] == 1
    answer_table = compression.batch(table, profile=company, format="csv")
    assert compression.batch(answer_table, profile=company)["items"][0]["analysis"] == found


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("revison = 2", "revison: 'revison' is not a field"),
        ("[defaults\n", "not valid TOML"),
        ('[defaults]\nmethod = "guess"', "defaults.method: "),
        ("[defaults.torsion]\nfree_lenght = 3", "defaults.torsion.free_lenght: "),
        ("[defaults.prices]\nsetup = 1", "kept private"),
        ('[materials.X]\nbase = "cheese"', "materials.X.base: "),
        ('[materials.music-wire]\nbase = "302"', "materials.music-wire: This name is taken"),
        ("[stock.cheese]\nwire_diameters = [1]", "stock.cheese: "),
        ("[stock.302]\nwire_diameters = [-1]", "stock.302.wire_diameters.0: "),
        ('[rules]\napproved_materials = ["cheese"]', "rules.approved_materials.0: "),
        ('[defaults]\naccept = ["unverified"]\n[rules]\nnever_accept = ["unverified"]', "defaults.accept.0: "),
        ("[prices]\nsetup = -1", "prices.setup: "),
        ('[columns]\nKraft = "forse_1"', "columns.Kraft: 'forse_1' is not a field"),
        ('[values.material]\nInox = "cheese"', "values.material.Inox: "),
        ("materials = 3", "materials: This must be a table"),
        ('logo = "none.png"', "logo: none.png cannot be read"),
    ],
)
def test_a_faulty_profile_names_its_file_key_and_cause(tmp_path, text, named):
    path = written(tmp_path, text)
    done = CliRunner().invoke(_coilwright, ["profile", "check", str(path)])
    assert (done.exit_code, named in done.output, str(path) in done.output) == (2, True, True), done.output
    with pytest.raises(coilwright.ProfileError):
        create_app(Settings(profile=str(path)))


def test_the_digest_follows_the_logo(tmp_path):
    path, digests = written(tmp_path, 'logo = "logo.png"'), set()
    for colour in ("red", "blue"):
        Image.new("RGB", (8, 8), colour).save(tmp_path / "logo.png")
        digests.add(coilwright.load_profile(path).digest)
    assert len(digests) == 2


def test_the_profile_of_the_first_release_opens():
    assert coilwright.load_profile(ROOT / "tests/released/profile-0.3.0.toml").approved_materials[0] == "W17"

"""A profile as editors and Windows save it."""

import pytest

from coilwright.profiles.files import ProfileError, load_profile


def test_a_profile_may_be_utf_16(tmp_path):
    (file := tmp_path / "profile.toml").write_bytes('name = "Müller"\r\n'.encode("utf-16"))
    assert load_profile(file).name == "Müller"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('# Ours\r\nname =\u00a0"A"'.encode(), "no-break space"),
        ("name = “A”".encode(), "left double quotation mark"),
        ('# Ours\nname = "Müller"'.encode("cp1252"), "line 2. Save it as UTF-8"),
        (b'name = " "', "name: Give the company's name"),
    ],
)
def test_a_refusal_names_the_cause(tmp_path, content, cause):
    (file := tmp_path / "profile.toml").write_bytes(content)
    with pytest.raises(ProfileError, match=cause):
        load_profile(file)

"""Checking an OAuth bearer token, which is a signed JWT."""

import time

import jwt
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import ServiceUnavailable, Unauthorized

from coilwright.api.signing_keys import ALGORITHMS, READ_INTERVAL_SECONDS, KeysUnavailableError, SigningKeys

# The issuer's clock may be ahead of ours, and its new token must work at once.
_EARLY_SECONDS = 60
_CALLER_CLAIMS = ("client_id", "azp", "sub")
_LONGEST_CALLER = 200
# PyJWT's own messages can quote parts of the token.
_REASONS: dict[type, str] = {
    jwt.ExpiredSignatureError: "it has expired",
    jwt.ImmatureSignatureError: "its time has not yet begun",
    jwt.InvalidAudienceError: "it is for another audience",
    jwt.InvalidIssuerError: "it is from another issuer",
    jwt.InvalidSignatureError: "its signature is wrong",
    jwt.InvalidAlgorithmError: f"it must be signed with its key's algorithm, which is one of {', '.join(ALGORITHMS)}",
    jwt.InvalidKeyError: "its key is not one of the issuer's",
    jwt.MissingRequiredClaimError: "it must have the claims iss, aud and exp",
}


class TokenCheck:
    def __init__(self, issuer: str, audience: str, keys: SigningKeys) -> None:
        self._issuer, self._audience, self._keys = issuer, audience, keys

    def caller_of(self, token: str) -> str | None:
        """The client that a valid token names. Any other token raises the HTTP error for it."""
        try:
            claims = self._claims_of(token)
        except (jwt.PyJWTError, ValueError, TypeError, OverflowError, RecursionError) as error:
            detail = f"The token is not valid: {_REASONS.get(type(error), 'it is not a well-formed JWT')}."
            raise Unauthorized(detail, www_authenticate=WWWAuthenticate("Bearer", {"error": "invalid_token"})) from None
        except KeysUnavailableError:
            detail = "The token's key is not known here, and the issuer's keys cannot be read. Send this again shortly."
            raise ServiceUnavailable(detail, retry_after=READ_INTERVAL_SECONDS) from None
        name = next((each for each in map(claims.get, _CALLER_CLAIMS) if each and isinstance(each, str)), None)
        return name and name[:_LONGEST_CALLER].encode(errors="replace").decode()

    def _claims_of(self, token: str) -> dict[str, object]:
        # Given the whole token, PyJWT would decode all its parts here, and again below.
        header = jwt.get_unverified_header(token.partition(".")[0] + "..")
        if header.get("alg") not in ALGORITHMS:
            raise jwt.InvalidAlgorithmError
        if not (key := self._keys.find(header.get("kid"))):
            raise jwt.InvalidKeyError
        claims = jwt.decode(
            token,
            key.public_key,
            key.algorithms,
            {"require": ["iss", "aud", "exp"]},
            issuer=self._issuer,
            audience=self._audience,
            leeway=_EARLY_SECONDS,
        )
        if float(claims["exp"]) <= time.time():  # PyJWT's leeway would prolong the token too.
            raise jwt.ExpiredSignatureError
        return claims

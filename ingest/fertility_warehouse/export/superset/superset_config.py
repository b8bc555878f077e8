"""Settings for a Superset on one computer. SUPERSET_CONFIG_PATH names this file."""

import secrets
from pathlib import Path

# Superset keeps its users, charts and key here.
_home = Path(__file__).resolve().parent / "home"
_home.mkdir(mode=0o700, exist_ok=True)
_key = _home / "secret_key"
if not _key.exists():
    _key.write_text(secrets.token_urlsafe(42))

SECRET_KEY = _key.read_text()
SQLALCHEMY_DATABASE_URI = f"sqlite:///{_home / 'superset.db'}?check_same_thread=false"
LOG_LEVEL = "WARNING"

# Superset's telemetry is an image from scarf.sh, compiled into its pages with no switch.
# This policy forbids the browser every other host, so it also stops the tiles of Superset's maps.
TALISMAN_CONFIG = {
    "content_security_policy": {
        "default-src": ["'self'"],
        "base-uri": ["'self'"],
        "img-src": ["'self'", "blob:", "data:"],
        "object-src": ["'none'"],
        "script-src": ["'self'", "'strict-dynamic'"],
        "style-src": ["'self'", "'unsafe-inline'"],
        "worker-src": ["'self'", "blob:"],
    },
    "content_security_policy_nonce_in": ["script-src"],
    "force_https": False,
    "session_cookie_secure": False,
}

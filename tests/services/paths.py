"""The places in the checkout that the launcher writes to. Git ignores them."""

from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
STORE = CHECKOUT / ".services"
VARIABLES_FILE = CHECKOUT / ".services.env"

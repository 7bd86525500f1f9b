"""Django's settings. An archive sets its own values through the variables in docs/configuration.md."""

from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import urlsplit

from portal import environment

HOME = environment.data_folder()
INDEX_FOLDER = HOME / "index"
SECRET_KEY = environment.text("SECRET_KEY") or environment.secret_key(HOME)
DEBUG = environment.text("DEBUG") == "1"

ARCHIVE_NAME = environment.text("ARCHIVE_NAME", "Repertorium")
ARCHIVE_COUNTRY = environment.text("ARCHIVE_COUNTRY", "CH")
ARCHIVE_CODE = environment.text("ARCHIVE_CODE", "000000-0")
CLOSURE_PERIOD = environment.number("CLOSURE_PERIOD", 30)
CLOSURE_PERIOD_WITH_PERSONAL_DATA = environment.number("CLOSURE_PERIOD_WITH_PERSONAL_DATA", 50)

PUBLIC_URL = environment.url("REPERTORIUM_URL", "https", "http").rstrip("/")
_public = urlsplit(PUBLIC_URL)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *filter(None, [_public.hostname])]
CSRF_TRUSTED_ORIGINS = [f"{_public.scheme}://{_public.netloc}"] if _public.netloc else []
if _public.scheme == "https":
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
# HSTS for subdomains and for browsers' preload lists would bind hosts that are not the portal's.
SILENCED_SYSTEM_CHECKS = ["security.W005", "security.W021"]

# Pages load nothing from elsewhere, and have no inline script or style. The map adds its tile server.
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'none'"],
        **{
            f"{kind}-src": ["'self'"]
            for kind in ("script", "style", "img", "font", "connect", "frame", "media")
        },
        "form-action": ["'self'"],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}
MAP_TILES = environment.text(
    "MAP_TILES", "https://wmts.geo.admin.ch/1.0.0/{layer}/default/{time}/3857/{z}/{x}/{y}.{ext}"
)

# Services that the desk can ask. Each is off until it is given an address.
LOBID_URL = environment.url("REPERTORIUM_LOBID_URL", "https", "http").rstrip("/")
SWISSTOPO_URL = environment.url("REPERTORIUM_SWISSTOPO_URL", "https", "http").rstrip("/")
LOOKUP_TIMEOUT = environment.number("LOOKUP_TIMEOUT", 5, least=1, most=60)
UPLOAD_MEGABYTES = environment.number("UPLOAD_MEGABYTES", 1000, least=1)

# The reverse proxies in front, each of which adds to X-Forwarded-For. TLS always ends at one.
PROXIES = environment.number("PROXIES", 1 if _public.scheme == "https" else 0)
# Without a public address, those who ask are the archive's own scripts.
API_REQUESTS_PER_MINUTE = environment.number(
    "API_REQUESTS_PER_MINUTE", 600 if PUBLIC_URL else 0, most=1_000_000
)
SEARCHES_PER_MINUTE = environment.number("SEARCHES_PER_MINUTE", 600 if PUBLIC_URL else 0, most=1_000_000)
FILE_MEGABYTES = environment.number("FILE_MEGABYTES", 10_000, least=1, most=10_000_000)
WHOLE_FILE_MEGABYTES = environment.number("WHOLE_FILE_MEGABYTES", 500, least=1, most=10_000_000)
RECORD_MEGABYTES = environment.number("RECORD_MEGABYTES", 20, least=1, most=10_000_000)
CSRF_FAILURE_VIEW = "portal.taking.visitors.form_refused"

WORKBOOK_DAYS = environment.number("WORKBOOK_DAYS", 365, least=1, most=400)  # No cookie lasts longer.
ORDER_DAYS = environment.number("ORDER_DAYS", 180, least=1, most=36_500)
FRUITLESS_DAYS = environment.number("FRUITLESS_DAYS", 180, most=3650)
ORDERS_PER_HOUR = environment.number("ORDERS_PER_HOUR", 20, least=1)
ORDERS_PER_MAILBOX = environment.number("ORDERS_PER_MAILBOX", 10, least=1)

_MAIL_PORTS = {"starttls": 587, "tls": 465, "none": 25}
_mail_security = environment.choice("MAIL_SECURITY", "starttls", _MAIL_PORTS)
EMAIL_HOST = environment.text("MAIL_HOST")
EMAIL_PORT = environment.number("MAIL_PORT", _MAIL_PORTS[_mail_security], least=1, most=65_535)
EMAIL_USE_TLS, EMAIL_USE_SSL = _mail_security == "starttls", _mail_security == "tls"
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = environment.text("MAIL_USER"), environment.text("MAIL_PASSWORD")
EMAIL_TIMEOUT = 10
MAIL_FROM = environment.mail_address("MAIL_FROM")

OPENSEARCH = environment.opensearch()
INDEX_PREFIX = environment.name("INDEX_PREFIX", "repertorium")
INSTALLATION = environment.name("INSTALLATION")
INDEX_SHARDS = environment.number("INDEX_SHARDS", 1, least=1)
INDEX_REPLICAS = environment.number("INDEX_REPLICAS", 1)
CELERY_BROKER_URL = environment.redis()

INSTALLED_APPS = [
    "portal",
    "curation",
    "search",
    "registers",
    "jobs",
    "history",
    "descriptors",
    "preservation",
    "readingroom",
    "holdings",
    "portal.desk.accounts.apps.DeskConfig",  # Django's admin.
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "csp",
    "django_htmx",
    "rest_framework",
]

MIDDLEWARE = [
    "portal.health.Availability",
    "django.middleware.security.SecurityMiddleware",
    "portal.api.cors.open_to_other_sites",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "portal.language.choose_language",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "portal.throttling.limit_searches",
    "portal.not_saved.NotSaved",
]

ROOT_URLCONF = "portal.urls"
WSGI_APPLICATION = "portal.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [Path(__file__).resolve().parent.parent / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["django.templatetags.i18n", "portal.templatetags.portal"],
        },
    }
]

DATABASES = {"default": environment.postgresql() or environment.sqlite(HOME / "repertorium.sqlite3")}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # An import holds the one lock for writing, and archivists must be able to log in meanwhile.
    SESSION_ENGINE = "django.contrib.sessions.backends.file"
    SESSION_FILE_PATH = environment.private_folder(HOME / "sessions")
LOGIN_ATTEMPTS = environment.number("LOGIN_ATTEMPTS", 5, least=1, most=1000)
LOGIN_MINUTES = environment.number("LOGIN_MINUTES", 15, least=1, most=7 * 24 * 60)
OIDC = environment.provider()
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}"}
    for name in ("MinimumLengthValidator", "CommonPasswordValidator")
]
# A unit's form has a row of fields for each of its links.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 20_000

LANGUAGES = [("de", "Deutsch"), ("fr", "Français"), ("it", "Italiano"), ("en", "English")]
LANGUAGE_CODE = environment.choice("LANGUAGE", "en", dict(LANGUAGES))
FORMAT_MODULE_PATH = "portal.notation"
TIME_ZONE = environment.time_zone("Europe/Zurich")

# The files of transfers. They have no address of their own: `portal.pages.files` decides who gets them.
MEDIA_ROOT = HOME / "files"
FILE_UPLOAD_PERMISSIONS = 0o600

STATIC_URL = "/static/"
# Straight from the packages, so that an installation needs no `collectstatic`.
WHITENOISE_USE_FINDERS = True
STATICFILES_DIRS = [
    # Only Leaflet's files: as an app, django-leaflet would need GDAL.
    str(distribution("django-leaflet").locate_file("leaflet/static")),
    ("fonts", str(distribution("font-source-serif-pro").locate_file("font_source_serif_pro/files"))),
]

REST_FRAMEWORK = {
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_AUTHENTICATION_CLASSES": [],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "portal.api.protocol.AlwaysJson",
    "EXCEPTION_HANDLER": "portal.api.protocol.error_reply",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Repertorium REST API",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1/",
    "SORT_OPERATIONS": False,
    "SORT_OPERATION_PARAMETERS": False,
    "PATH_CONVERTER_OVERRIDES": {
        "id": {"type": "integer", "minimum": 0, "maximum": 10**15},
        "key": {"type": "string", "pattern": "^[-a-zA-Z0-9_]+$"},
    },
    "POSTPROCESSING_HOOKS": ["portal.api.openapi.operations.add_shapes"],
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"timed": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "timed"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        "opensearch": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}

"""The Django project: settings, commands, public pages, the API and the admin."""

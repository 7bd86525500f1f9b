"""Importing a file from the browser: upload, dry run, confirmation and progress."""

"""The public pages. They are rendered on the server and work without JavaScript."""

#!/usr/bin/env python
"""The same as the command `repertorium`."""

from portal.cli import main

if __name__ == "__main__":
    main()

"""Taking things home: workbooks, downloads and orders."""

"""Small tables, and how their columns were read."""

import csv
import io


def table(columns):
    """CSV, from the values under each header."""
    csv.writer(stream := io.StringIO()).writerows([columns, *zip(*columns.values(), strict=True)])
    return stream.getvalue().encode()


def read_as(archive):
    return {c["header"]: c for each in archive.check()["tables"] for c in each["columns"]}


def meanings(archive):
    return {header: column["meaning"] for header, column in read_as(archive).items()}

"""Workbooks, delimited text and tables in markup."""
